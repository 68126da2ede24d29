import { quote, show } from '@ratify/core/engine';
import { pairLookalikes } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { follow } from '../../schema/link/follow';
import { child, invalid, type Location } from '../../schema/link/location';
import type { ApiDocument, ObjectLocation } from './api-document';
import { COMPONENTS, DOCUMENT, isComponent, type ObjectKind } from './object-kinds';

type Test = (value: unknown) => boolean;

/** A key that the specification does not allow where it stands. */
interface Stray {
  readonly key: string;
  readonly location: Location;
}

export const isText: Test = (value) => typeof value === 'string';

/**
 * An object of a document that is no schema, such as a parameter or a response.
 *
 * A slip turns a check off by making a field seem absent. So before a field counts as absent, it is looked for under a
 * similar name, and where it would be if it were indented wrongly. Any other unknown key does no harm, and is let be.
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
    object.refuseMisspelt('$ref', (value) => typeof value === 'string' && /#\/|\.(?:json|ya?ml)$/.test(value));
    return object;
  }

  /** A field, which may be absent. Throws if a stray key whose value passes `couldBe` seems to be meant as it. */
  field(name: string, couldBe: Test, below = this.kind.below): Location {
    const field = child(this.location, name);
    if (field.value !== undefined) return field;
    this.refuseMisspelt(name, couldBe);
    const around = [this.outer, this.outer?.outer].flatMap((object) => object?.stray(name) ?? []);
    const misplaced = [...around, ...this.keysBelow(below)].find(
      ({ key, location }) => key === name && couldBe(location.value),
    );
    if (misplaced) throw this.misplaced(misplaced);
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
    if (Array.isArray(field.value)) return [...field.value.keys()].map((index) => child(field, index));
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

  /** For a map: throws if an entry that it lacks stands beside it, or inside another entry. */
  refuseLostEntry(entryKind: ObjectKind): void {
    const entries = Object.keys(this.fields).map((key) => this.inner(key, entryKind));
    const far = this.outer?.outer;
    const lost = [this.outer, far?.kind === COMPONENTS ? undefined : far, ...entries]
      .flatMap((object) => object?.strays() ?? [])
      .find(({ key, location }) => !Object.hasOwn(this.fields, key) && this.kind.isEntry?.(key, location.value));
    if (lost) throw this.misplaced(lost);
  }

  /** Its own keys that the specification does not give it, less extensions. */
  strays(): Stray[] {
    return keysOf(this.location).filter(({ key }) => !this.kind.keys.includes(key) && !key.startsWith('x-'));
  }

  /** Its key of this name, if that has no right to be here. */
  private stray(key: string): Stray | undefined {
    const location = child(this.location, key);
    const isRightful = this.kind === COMPONENTS ? isComponent(location.value) : this.kind.keys.includes(key);
    return location.value === undefined || isRightful ? undefined : { key, location };
  }

  /** The map of components that a reference leads into, if it leads into one. */
  private componentsAround(from: ObjectLocation): ApiObject | undefined {
    const [, holder] =
      /^(.*#\/(?:components\/\w+|parameters|responses))\/[^/]*$/s.exec(from.value.$ref as string) ?? [];
    return holder ? new ApiObject(this.api, follow(this.api.registry, holder, from), COMPONENTS) : undefined;
  }

  private refuseMisspelt(name: string, couldBe: Test): void {
    const candidates = this.strays().filter(({ location }) => couldBe(location.value));
    const key = pairLookalikes(
      [name],
      candidates.map(({ key }) => key),
    ).get(name) as string | undefined;
    if (key !== undefined) throw invalid(child(this.location, key), `unknown key ${quote(key)}. Write ${quote(name)}`);
  }

  private keysBelow(paths: readonly string[]): Stray[] {
    const step = (from: Location[], key: string): Location[] =>
      from.flatMap((one) => (key === '*' ? keysOf(one).map(({ location }) => location) : child(one, key)));
    return paths.flatMap((path) => path.split('/').reduce(step, [this.location])).flatMap(keysOf);
  }

  private misplaced({ key, location }: Stray): Error {
    return invalid(
      location,
      `${quote(key)} is not read here. Move it into ${this.kind.noun} at ${quote(this.location.at)}`,
    );
  }
}

export function documentObject(api: ApiDocument): ApiObject {
  return new ApiObject(api, api.root, DOCUMENT);
}

function keysOf(holder: Location): Stray[] {
  const keys = typeof holder.value === 'object' && holder.value !== null ? Object.keys(holder.value) : [];
  return keys
    .map((key) => ({ key, location: child(holder, key) }))
    .filter(({ location }) => location.value !== undefined);
}

function asFlag(value: unknown): boolean | undefined {
  const word = typeof value === 'object' ? '' : String(value);
  return /^(?:true|yes|on|1)$/i.test(word) ? true : /^(?:false|no|off|0)$/i.test(word) ? false : undefined;
}

/** In YAML a key with nothing under it is null, and PHP writes an empty map as it does an empty list. */
function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'object' && Object.keys(value).length === 0);
}
