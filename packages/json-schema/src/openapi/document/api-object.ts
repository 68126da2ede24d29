import { quote, show } from '@ratify/core/engine';
import { pairLookalikes } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { follow } from '../../schema/link/follow';
import { child, children, invalid, isReferredTo, type Location } from '../../schema/link/location';
import type { ApiDocument, ObjectLocation } from './api-document';
import { COMPONENTS, DOCUMENT, isComponent, type ObjectKind, PATHS } from './object-kinds';

type Test = (value: unknown) => boolean;

/** Keys that may stand in any object. */
const ANYWHERE =
  'description summary title example examples deprecated externalDocs nullable $ref $id $schema $comment'.split(' ');

export const isText: Test = (value) => typeof value === 'string';

/**
 * An object of a document that is no schema, such as a parameter or a response.
 *
 * A slip turns a check off by making a field seem absent. So reading a field refuses the object's unknown keys. A field
 * that is indented wrongly may land in an object that no check reads, and is looked for there before it counts as absent.
 */
export class ApiObject {
  readonly fields: JsonObject;

  constructor(
    readonly api: ApiDocument,
    readonly location: Location,
    readonly kind: ObjectKind,
    /** The object that it is written in. */
    readonly outer?: ApiObject,
    /** Where it is used. That differs from `location` if a `$ref` led to it. */
    readonly written = location,
  ) {
    this.fields = isJsonObject(location.value) ? location.value : {};
  }

  /** The object under a key, as it is written. */
  inner(key: string, kind: ObjectKind): ApiObject {
    return new ApiObject(this.api, child(this.location, key), kind, this);
  }

  /** An object that stands within this one, or the one that its `$ref` leads to. */
  open(written: Location, kind: ObjectKind): ApiObject {
    const [target, from] = this.api.chainAt(written).reverse();
    const object = new ApiObject(this.api, target, kind, from ? this.componentsAround(from) : this, written);
    if (target.value.$ref !== undefined) {
      const advice = target.value.$ref === null ? '. In YAML, a reference that starts with # needs quotes' : '';
      throw invalid(child(target, '$ref'), `expected String, got ${show(target.value.$ref)}${advice}`);
    }
    return object;
  }

  /** A field, which may be absent. Throws if it is, and a key of its name whose value passes `couldBe` stands nearby. */
  field(name: string, couldBe: Test): Location {
    const field = child(this.location, name);
    if (field.value === undefined) {
      const around = [this.outer, this.outer?.outer].flatMap((object) => object?.stray(name) ?? []);
      const misplaced = [...around, ...this.below(name)].find(({ value }) => value !== undefined && couldBe(value));
      if (misplaced) throw this.misplaced(name, misplaced);
    }
    if (this.kind.keys.length > 0) this.refuseUnknownKeys();
    return field;
  }

  /** YAML 1.1 had `yes` and `on` for true, and people put quotes around `true`. */
  flag(name: string, usual = false): boolean {
    const field = this.field(name, (value) => asFlag(value) === !usual);
    const flag = asFlag(field.value ?? usual);
    if (flag === undefined) throw invalid(field, `expected true or false, got ${show(field.value)}`);
    return flag;
  }

  /** The items of a field that holds a list. */
  list(name: string): Location[] {
    const field = this.field(name, (value) => Array.isArray(value) && value.length > 0);
    if (Array.isArray(field.value)) return Array.from(field.value, (_, index) => child(field, index));
    if (isEmpty(field.value)) return [];
    throw invalid(field, `expected a list, got ${show(field.value)}. In YAML, start each item with "- "`);
  }

  /** A field that holds a map or an object. One that is absent or blank has no keys. */
  map(name: string, kind: ObjectKind): ApiObject {
    const hasEntry: Test = (value) =>
      isJsonObject(value) && Object.values(value).some((entry) => entry === null || isJsonObject(entry));
    const field = this.field(name, hasEntry);
    return isEmpty(field.value) ? this.inner(name, kind) : this.open(field, kind);
  }

  /** Throws for a key that is not the specification's, an extension or an annotation. */
  refuseUnknownKeys(): void {
    const { kind } = this;
    for (const key of Object.keys(this.fields)) {
      if (kind.keys.includes(key) || kind.takes?.(key) || key.startsWith('x-') || ANYWHERE.includes(key)) continue;
      const location = child(this.location, key);
      if (location.value === undefined || (kind === DOCUMENT && isReferredTo(location))) continue;
      const meant = pairLookalikes([key], [...kind.keys, ...ANYWHERE]).get(key) as string | undefined;
      const advice = meant
        ? `. Write ${quote(meant)}`
        : ` in ${kind.noun}. Check its spelling and indentation, or start it with "x-" if it is your own`;
      throw invalid(location, `unknown key ${quote(key)}${advice}`);
    }
  }

  /** For a map: throws if a key that `isEntry` takes for one of its own stands inside one of its entries. */
  refuseLostEntry(isEntry: RegExp): void {
    const { fields, location } = this;
    for (const name in fields) {
      for (const key in fields[name] as object) {
        if (!isEntry.test(key) || Object.hasOwn(fields, key) || name.startsWith('x-')) continue;
        throw this.misplaced(key, child(child(location, name), key));
      }
    }
  }

  /** Its key of this name, unless that has a right to be here. */
  private stray(key: string): Location | undefined {
    const location = child(this.location, key);
    const isRightful = this.kind === COMPONENTS ? isComponent(location.value) : this.kind.keys.includes(key);
    return isRightful ? undefined : location;
  }

  /** The map of components that a reference leads into, if it leads into one. */
  private componentsAround(from: ObjectLocation): ApiObject | undefined {
    const [, holder] =
      /^(.*#\/(?:components\/\w+|parameters|responses))\/[^/]*$/s.exec(from.value.$ref as string) ?? [];
    return holder ? new ApiObject(this.api, follow(this.api.registry, holder, from), COMPONENTS) : undefined;
  }

  /** Where a key of its own would stand if it were indented too far. */
  private below(name: string): Location[] {
    const step = (from: Location[], key: string): Location[] =>
      from.flatMap((one) => (key === '*' ? children(one).map(([, held]) => held) : child(one, key)));
    return this.kind.below
      .flatMap((path) => path.split('/').reduce(step, [this.location]))
      .map((one) => child(one, name));
  }

  private misplaced(key: string, location: Location): Error {
    const advice = `Move it into ${this.kind.noun} at ${quote(this.location.at)}`;
    return invalid(location, `${quote(key)} is not read here. ${advice}`);
  }
}

/** Throws for a slip at the top of a document, where it could turn off a check of any operation. */
export function vetTopLevel(api: ApiDocument): void {
  documentObject(api).refuseUnknownKeys();
  const parameters = child(api.root, 'parameters');
  if (!Array.isArray(parameters.value) || parameters.value.length === 0) return;
  throw invalid(parameters, 'a list of parameters is not read here. Move it into a path or an operation');
}

/** Throws for a slip among the paths. Another path could take the URLs of a lost one, as `/{id}` would take `/me`. */
export function vetPaths(api: ApiDocument): void {
  const paths = documentObject(api).inner('paths', PATHS);
  paths.refuseUnknownKeys();
  paths.refuseLostEntry(/^\//);
}

export function documentObject(api: ApiDocument): ApiObject {
  return new ApiObject(api, api.root, DOCUMENT);
}

function asFlag(value: unknown): boolean | undefined {
  const word = typeof value === 'object' ? '' : String(value);
  return /^(?:true|yes|on|1)$/i.test(word) ? true : /^(?:false|no|off|0)$/i.test(word) ? false : undefined;
}

/** In YAML a key with nothing under it is null, and PHP writes an empty map as it does an empty list. */
function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}
