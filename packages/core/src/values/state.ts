import { hasPrivateState } from './is-class';
import { builtInName, isError, isNative, isPlain, isRootPrototype, timeOf } from './kind';
import { entriesOfMultimap, isMultimap } from './multimap';
import { enumerableKeys } from './property';
import { ownText } from './text-form';
import { unlessThrown } from './unless-thrown';

/** The data by which an object is compared with another of its class, apart from the members of a Map or a Set. */
export interface State {
  /** Its properties, in no order. */
  readonly keys: readonly PropertyKey[];
  /** What it holds other than in properties, in order. */
  readonly parts: ArrayLike<unknown>;
  /** Whether it may hold data that cannot be read from outside. Its own `equals` method is then asked too. */
  readonly isHidden?: boolean;
}

const NONE: readonly never[] = [];

/** An error holds these without listing them. */
const ERROR_KEYS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/**
 * Equality and fingerprints both read an object through this, so that they agree. `undefined` for an object that shows
 * nothing to compare, and so equals only itself.
 */
export function stateOf(object: object): State | undefined {
  if (Array.isArray(object)) return { keys: NONE, parts: object };
  if (isPlain(object)) return { keys: enumerableKeys(object), parts: NONE };

  const name = builtInName(object);
  if (name !== undefined && name !== 'Error') {
    const parts = builtInState(object, name);
    return parts && { keys: NONE, parts };
  }

  if ('isLuxonDateTime' in object) {
    // Its fields include caches, which fill as it is used.
    const { ts, zoneName, locale, invalidReason } = object as Record<string, unknown>;
    return { keys: NONE, parts: invalidReason ? [invalidReason] : [String(ts), zoneName, locale] };
  }

  const listed = enumerableKeys(object);
  const keys = isError(object) ? [...new Set([...listed, ...ERROR_KEYS])] : listed;
  if (object.constructor?.name === 'DOMException') return { keys, parts: NONE };
  if (hasPrivateState(object)) return hiddenState(object, keys, shownState(object));
  if (keys.some((key) => typeof key === 'string')) return { keys, parts: NONE };

  // A built-in object may hide its data from its getters: those of a CryptoKey give the algorithm, but not the key. So
  // it is compared by its text or its own `equals`, or else equals only itself.
  const isOpaque = isNative(object.constructor) && object.constructor.name !== 'Object';
  if (isOpaque || Symbol.toStringTag in object) {
    const text = ownText(object);
    const hidden = hiddenState(object, keys, text === undefined ? NONE : [text]);
    if (hidden || isOpaque) return hidden;
  }
  if (keys.length > 0) return { keys, parts: NONE };
  // These getters are read only on the chance that they show some state, so one that throws is ignored.
  return { keys: Reflect.ownKeys(object), parts: unlessThrown(() => shownState(object)) ?? NONE };
}

function hiddenState(object: object, keys: State['keys'], parts: State['parts']): State | undefined {
  return parts.length > 0 || hasEquals(object) ? { keys, parts, isHidden: true } : undefined;
}

/** The fields that a subclass adds to a Map, a Set, a Date or a RegExp. */
export function addedKeys(object: object): readonly string[] {
  const name = builtInName(object);
  const isKnown = name === 'Map' || name === 'Set' || name === 'Date' || name === 'RegExp';
  return isKnown && object.constructor?.name !== name ? Object.keys(object) : NONE;
}

export function hasEquals(object: object): object is { equals(other: unknown): unknown } {
  return typeof (object as { equals?: unknown }).equals === 'function';
}

function builtInState(object: object, name: string): ArrayLike<unknown> | undefined {
  if (name === 'Date') return [String(timeOf(object))];
  if (name === 'RegExp' || name === 'URL' || name.startsWith('Temporal.')) return [String(object)];
  if (isMultimap(name)) return entriesOfMultimap(object, name);
  if (name.endsWith('ArrayBuffer')) return new Uint8Array(object as ArrayBuffer);
  if (ArrayBuffer.isView(object)) {
    return name === 'DataView'
      ? new Uint8Array(object.buffer, object.byteOffset, object.byteLength)
      : (object as Uint8Array);
  }
  const primitive: unknown = object.valueOf();
  return typeof primitive === 'object' ? undefined : [primitive];
}

/** What an instance lets others see: its getters and its conversions. */
function shownState(instance: object): unknown[] {
  const state: unknown[] = [];
  for (let link = Object.getPrototypeOf(instance); link && !isRootPrototype(link); link = Object.getPrototypeOf(link)) {
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(link))) {
      if (get) state.push(get.call(instance));
      else if (key === 'toJSON' || key === 'toString' || key === 'valueOf') state.push(value.call(instance));
    }
  }
  return state;
}
