import { cached } from '@ratify/core/engine';
import { child, children, type Location } from '../../schema/link/location';
import type { ApiDocument } from './api-document';
import { ApiObject } from './api-object';
import { METHODS, OPERATION, PATH_ITEM, PATHS } from './object-kinds';
import { type ListedParameter, listParameters, type ParameterList } from './parameter-list';

export interface Operation {
  /** In capitals. */
  readonly method: string;
  readonly template: string;
  readonly item: PathItem;
  readonly location: Location;
  readonly object: ApiObject;
}

/** Such as `GET /users/{id}`. */
export function nameOf({ method, template }: Operation): string {
  return `${method} ${template}`;
}

/** What a document says of one path. Fields beside a `$ref` count, and beat those that it leads to. */
export class PathItem {
  /** Where each method's operation stands, by the method in capitals. */
  readonly methods = new Map<string, Location>();
  private readonly layers: readonly ApiObject[];
  private readonly operations = new Map<string, Operation>();
  private readonly lists = new Map<string, ParameterList>();

  constructor(
    api: ApiDocument,
    readonly template: string,
  ) {
    const paths = new ApiObject(api, child(api.root, 'paths'), PATHS);
    const chain = api.chainAt(child(paths.location, template));
    this.layers = chain.map((layer) => new ApiObject(api, layer, PATH_ITEM, paths));
    for (const layer of chain) {
      const usual = children(layer).filter(([key]) => METHODS.includes(key));
      for (const [key, operation] of [...usual, ...children(child(layer, 'additionalOperations'))]) {
        if (operation.value !== undefined) cached(this.methods, key.toUpperCase(), () => operation);
      }
    }
  }

  /** The same object each time, so that what is worked out for an operation can be kept under it. */
  operation(method: string): Operation | undefined {
    const written = this.methods.get(method);
    if (written && !this.operations.has(method)) {
      const layer = this.layers.find(({ location }) => written.at.startsWith(`${location.at}/`)) as ApiObject;
      const object = layer.open(written, OPERATION);
      this.operations.set(method, { method, template: this.template, item: this, location: object.location, object });
    }
    return this.operations.get(method);
  }

  /** The `servers` of the method's operation and of the path, the one that counts first. */
  servers(method: string): unknown[] {
    const owners = [this.methods.get(method), ...this.layers.map(({ location }) => location)];
    return owners.map((owner) => owner && child(owner, 'servers').value);
  }

  /** The parameters of the method's operation, and those of the path that it does not replace. */
  parameters(method: string): ParameterList {
    const owners = (): ApiObject[] => [...this.layers].reverse().concat(this.operation(method)?.object ?? []);
    return cached(this.lists, method, () => listParameters(this.template, owners()));
  }

  /** Where the path lacks the method, any other may describe it. */
  pathParameter(method: string, name: string): ListedParameter | undefined {
    return (this.methods.has(method) ? [method] : [...this.methods.keys()])
      .flatMap((one) => this.parameters(one).parameters)
      .find((parameter) => parameter.place === 'path' && parameter.name === name);
  }
}
