import { isJsonObject } from '../json/is-json-object';

// A document that was passed already parsed has no path to be known by, so it is known by a hash of one of these texts.

/** These say where a server runs, which in a document that it generates may be a different port in each worker. */
const ADDRESS_KEYS = ['servers', 'host'];

/** No verdict reads these, and in a generated document they may hold the time or a random id. */
export const NOTES = /^(?:info|tags|summary|description|externalDocs|\$comment|default|(?:x-)?examples?)$/;

/** The keys under these are the author's own names, so a property called `example` is no note. */
export const NAME_HOLDERS =
  /^(?:(?:patternP|p)roperties|dependen(?:cies|tSchemas|tRequired)|definitions|\$defs|schemas|responses|parameters|requestBodies|headers|encoding|mapping|pathItems|mediaTypes|securitySchemes)$/;

/** What the keys of an object are: the specification's keywords, the author's names, or part of a value to compare with. */
type Keys = 'keywords' | 'names' | 'data';

type IsLeftOut = (key: string, value: unknown, keys: Keys, isAtRoot: boolean) => boolean;

/** What verdicts read of a document. */
export function checkedText(root: object): string {
  return textOf(root, (key, value, keys) => keys === 'keywords' && (ADDRESS_KEYS.includes(key) || isNote(key, value)));
}

/** All of a document. Release 0.2.0 went by this, so it must stay as it is for the `coverage.json` of that to merge. */
export function wholeText(root: object): string {
  return textOf(root, (key, _value, _keys, isAtRoot) => isAtRoot && ADDRESS_KEYS.includes(key));
}

/** The extensions that verdicts read are flags, a subtype's tag, and objects that a `$ref` leads into. */
function isNote(key: string, value: unknown): boolean {
  if (NOTES.test(key)) return true;
  return key.startsWith('x-') && typeof value !== 'boolean' && !isJsonObject(value) && !key.includes('discriminator');
}

/** A text that is the same for equal documents, whatever the order of keys. One with its `$ref`s resolved has cycles. */
function textOf(root: object, isLeftOut: IsLeftOut): string {
  const found = new Map<object, { number: number; keys: Keys }>([[root, { number: 0, keys: 'keywords' }]]);
  let text = '';
  // A map's iterator also visits the entries that are added on the way.
  for (const [container, { keys }] of found) {
    const isArray = Array.isArray(container);
    text += isArray ? '[' : '{';
    for (const key of Object.keys(container).sort()) {
      const value: unknown = Reflect.get(container, key);
      if (value === undefined || isLeftOut(key, value, keys, container === root)) continue;
      if (isJsonObject(value) || Array.isArray(value)) {
        if (!found.has(value)) found.set(value, { number: found.size, keys: keysUnder(key, keys) });
        text += `${key}#${found.get(value)?.number},`;
      } else text += `${key}:${typeof value === 'string' ? `${value.length}"${value}` : scalarText(value)},`;
    }
  }
  return text;
}

function keysUnder(key: string, outer: Keys): Keys {
  if (outer === 'names') return 'keywords';
  if (outer === 'data' || key === 'enum' || key === 'const') return 'data';
  return NAME_HOLDERS.test(key) ? 'names' : 'keywords';
}

/** Dates and the like are left out: no check reads them, and a generated example may hold the time. */
function scalarText(value: unknown): string {
  return typeof value === 'number' || typeof value === 'boolean' || value === null ? String(value) : '';
}
