// The parts of an object that a message may print. No getter is run, and a response has no parts, as it prints as its status.

import { builtInName, isError } from './kind';
import { entriesOfMultimap, isMultimap } from './multimap';
import { defineProperty, enumerableKeys } from './property';
import { isResponse } from './response';

/** It tells a getter in less time than a descriptor takes to make. */
const getterOf: (this: object, key: PropertyKey) => unknown = Reflect.get(Object.prototype, '__lookupGetter__');

/** The key of an array's item is a number. */
export function forEachPart(holder: object, visit: (key: unknown, part: unknown) => void): void {
  try {
    const name = builtInName(holder);
    if (name === 'Map') (holder as Map<unknown, unknown>).forEach((part, key) => void visit(key, part));
    else if (name === 'Set') [...(holder as Set<unknown>)].forEach((part, index) => void visit(index, part));
    else if (name === 'URL') visit('href', String(holder));
    else if (isMultimap(name)) for (const [key, part] of entriesOfMultimap(holder, name)) visit(key, part);
    else if (name === 'Error') visit('message', (holder as Error).message);
    if ((name !== undefined && name !== 'Error') || isResponse(holder)) return;
    const isList = Array.isArray(holder);
    for (const key of isList ? Object.keys(holder) : enumerableKeys(holder)) {
      const part = getterOf.call(holder, key) ? undefined : (holder as Record<PropertyKey, unknown>)[key];
      visit(isList && Number(key) >= 0 ? Number(key) : key, part);
    }
  } catch {
    // What cannot be read is not printed.
  }
}

export function entriesOf(holder: object): [unknown, unknown][] {
  const entries: [unknown, unknown][] = [];
  forEachPart(holder, (key, part) => entries.push([key, part]));
  return entries;
}

/** An empty object that prints as `holder` does, and the way to give it a part. */
export function startCopy(holder: object): [copy: object, put: (key: unknown, part: unknown) => void] {
  const name = builtInName(holder);
  if (name === 'Set') {
    const set = new Set();
    return [set, (_, part) => set.add(part)];
  }
  if (name === 'URL') {
    const url = { [Symbol.toStringTag]: name };
    return [Object.create(url), (_, href) => Object.assign(url, { toString: () => href })];
  }
  if (name === 'Map' || isMultimap(name)) {
    const map = Object.defineProperty(new Map(), Symbol.toStringTag, { value: name });
    return [map, (key, part) => map.set(key, part)];
  }
  const empty = Array.isArray(holder) ? new Array(holder.length) : isError(holder) ? new Error() : {};
  const copy = Object.setPrototypeOf(empty, Object.getPrototypeOf(holder));
  const put = (key: unknown, part: unknown): void => {
    if (part !== undefined || !getterOf.call(holder, key as PropertyKey))
      defineProperty(copy, key as PropertyKey, part);
    else Object.defineProperty(copy, key as PropertyKey, { get: () => undefined, enumerable: true });
  };
  return [copy, put];
}
