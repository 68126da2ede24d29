import { isJsonObject } from '../../json/is-json-object';
import { child, type Location } from '../../schema/link/location';
import type { ApiDocument, ObjectLocation } from './api-document';

const METHODS = new Set(['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query']);

export interface Operation {
  /** In capitals. */
  readonly method: string;
  readonly template: string;
  readonly item: PathItem;
  readonly location: Location;
}

/** What a document says of one path. Fields beside a `$ref` count, and beat those that it leads to. */
export class PathItem {
  /** Where each method's operation stands, by the method in capitals. */
  readonly methods = new Map<string, Location>();
  private readonly layers: readonly Location[];
  private readonly operations = new Map<string, Operation>();

  constructor(
    private readonly api: ApiDocument,
    readonly template: string,
  ) {
    this.layers = api.chainAt(child(child(api.root, 'paths'), template));
    for (const layer of this.layers) {
      this.addMethods(layer, (key) => METHODS.has(key));
      this.addMethods(child(layer, 'additionalOperations'), () => true);
    }
  }

  /** The same object each time, so that what is worked out for an operation can be kept under it. */
  operation(method: string): Operation | undefined {
    const written = this.methods.get(method);
    if (written && !this.operations.has(method)) {
      const location = this.api.objectAt(written);
      this.operations.set(method, { method, template: this.template, item: this, location });
    }
    return this.operations.get(method);
  }

  /** The `servers` of the method's operation and of the path, the one that counts first. */
  servers(method: string): unknown[] {
    const operation = this.methods.get(method);
    return [...(operation ? [operation] : []), ...this.layers].map((owner) => child(owner, 'servers').value);
  }

  /** The parameters of the method's operation, and those of the path that it does not replace. */
  parameters(method: string): ObjectLocation[] {
    const operation = this.operation(method);
    const found = new Map<string, ObjectLocation>();
    for (const owner of [...this.layers].reverse().concat(operation?.location ?? [])) {
      const list = child(owner, 'parameters');
      for (const index of Array.isArray(list.value) ? list.value.keys() : []) {
        const parameter = this.api.objectAt(child(list, index));
        const { in: place, name } = parameter.value;
        found.set(
          place === 'body' ? place : `${place} ${place === 'header' ? String(name).toLowerCase() : name}`,
          parameter,
        );
      }
    }
    return [...found.values()];
  }

  private addMethods(owner: Location, isMethod: (key: string) => boolean): void {
    for (const key of isJsonObject(owner.value) ? Object.keys(owner.value).filter(isMethod) : []) {
      const operation = child(owner, key);
      if (operation.value !== undefined && !this.methods.has(key.toUpperCase()))
        this.methods.set(key.toUpperCase(), operation);
    }
  }
}
