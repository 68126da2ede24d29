import { SchemaError } from '@ratify/core';
import { pointerStep, quote } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { memoize } from '../rules/memoize';
import { blameDocument } from '../rules/mistake';
import type { Grammar } from './grammar';
import type { Holds } from './keywords';
import { decode } from './uri';

/** A document, or a schema with an `$id` inside one: what references are resolved against. */
export interface Resource {
  readonly uri: string;
  readonly root: unknown;
  readonly at: string;
  readonly grammar: Grammar;
  readonly embedded: Map<object, Resource>;
  /** Where its references have led. */
  readonly targets: Map<string, Location>;
  /** Set if this only gives another grammar to one schema of that resource. */
  readonly host?: Resource;
  /** Filled in when first asked for. */
  anchors?: Anchors;
}

export interface Anchors {
  readonly plain: Map<string, Location>;
  /** A `$recursiveAnchor` is here under the empty name. */
  readonly dynamic: Map<string, Location>;
}

/** A part of a document. */
export interface Location {
  readonly value: unknown;
  readonly resource: Resource;
  /** For messages: the document's name, if it has one, and a JSON Pointer. */
  readonly at: string;
}

export function rootOf(resource: Resource): Location {
  return { value: resource.root, resource, at: resource.at };
}

/** What a location holds under an own key. Its value is `undefined` if there is no such key. */
export function child({ value, resource, at }: Location, key: string | number): Location {
  const held = typeof value === 'object' && value !== null && Object.hasOwn(value, key);
  const step = typeof key === 'string' ? pointerStep(key) : key;
  return { value: held ? (value as Record<string, unknown>)[key] : undefined, resource, at: `${at}/${step}` };
}

/** What an object or a list holds, by key. */
export function children(holder: Location): [key: string, held: Location][] {
  const keys = typeof holder.value === 'object' ? Object.keys(holder.value ?? {}) : [];
  return keys.map((key) => [key, child(holder, key)]);
}

export function invalid({ at }: { at: string }, problem: string): SchemaError {
  return blameDocument(new SchemaError(`Invalid schema at ${quote(at)}: ${problem}`), at);
}

/** Whether a `$ref` in the same document leads to a location or into it. */
export function isReferredTo({ resource, at }: Location): boolean {
  const pointer = `#${at.slice(resource.at.length)}/`;
  return referencesIn(resource).some((reference) => `${reference}/`.includes(pointer));
}

const referencesIn = memoize(({ root }: Resource): string[] => {
  const objects = new Set([root as JsonObject]);
  for (const object of objects)
    for (const held of Object.values(object)) if (Object(held) === held) objects.add(held as JsonObject);
  return [...objects].flatMap(({ $ref }) => (typeof $ref === 'string' ? decode($ref) : []));
});

/** The subschemas that a keyword holds. */
export function subschemas(keyword: Location, holds: Holds): Location[] {
  const { value } = keyword;
  if (holds === 'data' || value === undefined) return [];
  if (holds === 'map') return isJsonObject(value) ? Object.keys(value).map((key) => child(keyword, key)) : [];
  return Array.isArray(value) ? Array.from(value, (_, index) => child(keyword, index)) : [keyword];
}
