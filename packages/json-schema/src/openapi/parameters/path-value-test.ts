import { SchemaError } from '@ratify/core';
import type { ListedParameter } from '../document/parameter-list';
import type { Schemas } from '../document/schemas';
import type { PathValueTest } from '../routing/router';
import { Parameter } from './parameter';

/** For the router. A mistake in a parameter must not hide its operation, so it throws only when the request is checked. */
export function pathValueTest(schemas: Schemas): PathValueTest {
  const parameters = new Map<ListedParameter, Parameter>();
  return (listed, encoded) => {
    const parameter = parameters.get(listed) ?? new Parameter(schemas, () => listed.object, listed.place, listed.name);
    parameters.set(listed, parameter);
    try {
      return parameter.acceptsPathValue(encoded);
    } catch (error) {
      if (error instanceof SchemaError) return true;
      throw error;
    }
  };
}
