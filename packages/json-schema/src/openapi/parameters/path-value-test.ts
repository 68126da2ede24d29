import { cached, unlessThrown } from '@ratify/core/engine';
import type { ListedParameter } from '../document/parameter-list';
import type { Schemas } from '../document/schemas';
import type { PathValueTest } from '../routing/router';
import { Parameter } from './parameter';

/** For the router. A mistake in a parameter must not hide its operation, so it throws only when the request is checked. */
export function pathValueTest(schemas: Schemas): PathValueTest {
  const parameters = new Map<ListedParameter, Parameter>();
  return (listed, encoded) => {
    const open = (): Parameter => new Parameter(schemas, () => listed.object, listed.place, listed.name);
    return unlessThrown(() => cached(parameters, listed, open).acceptsPathValue(encoded)) ?? true;
  };
}
