import { sentFileSize, sentInteger, sentPart } from './as-sent';
import { builtInName, className, isPlain, isThenable, timeOf } from './kind';
import { entriesOfMultimap, isMultimap } from './multimap';
import { ormRowName } from './orm-row';
import { enumerableKeys } from './property';
import { isResponse, statusOf } from './response';
import { HIDDEN_NUMBER } from './secret-name';
import { clip, codePoints, compareText, isIdentifier, quote, reveal, slice, withArticle } from './text';
import { scalarText } from './text-form';

const NODE = Symbol.for('ratify.node');
const ROOM = 80;
const LEVELS = 2;

/** A value on one short line. It reads no property through a getter, never throws, and does not depend on the order of keys. */
export function show(value: unknown): string {
  return showWithin(value, ROOM, []);
}

/** Likewise, but with the digits of a long integer as they were sent, and with a file said to be one. */
export function showAsSent(value: unknown, sent: unknown): string {
  return showWithin(value, ROOM, [], sent);
}

/** Such as `string`, `array` or `Map`. */
export function typeName(value: unknown): string {
  return value === HIDDEN_NUMBER ? 'number' : Array.isArray(value) ? 'array' : (builtInName(value) ?? typeof value);
}

export function showKey(key: unknown): string {
  if (typeof key !== 'string') return `[${showWithin(key, 40, [])}]`;
  return isIdentifier(key) ? clip(key, 40) : showWithin(key, 40, []);
}

/** Sorts keys of any type in place, so that what is said of them does not depend on their order in the data. */
export function sortKeys<Key>(keys: Key[]): Key[] {
  return keys.every((key) => typeof key === 'string') ? keys.sort() : keys.sort(compareKeys);
}

function compareKeys(a: unknown, b: unknown): number {
  return compareText(typeof a === 'string' ? a : show(a), typeof b === 'string' ? b : show(b));
}

function showWithin(value: unknown, room: number, outer: readonly object[], sent?: unknown): string {
  try {
    const size = sentFileSize(value, sent);
    if (size !== undefined) return `a file of ${size} ${size === 1 ? 'byte' : 'bytes'}`;
    const digits = sentInteger(value, sent);
    if (digits !== undefined) return clip(String(digits), room);
    switch (typeof value) {
      case 'string':
        return value.length <= room
          ? quote(value)
          : `${quote(slice(value, 0, room - 20))}… (${codePoints(value)} characters)`;
      case 'bigint':
        return `${clip(String(value), room)}n`;
      case 'symbol':
        return `Symbol(${reveal(clip(value.description ?? '', room))})`;
      case 'function':
        return value.name ? `function ${nameOf(value)}` : 'a function';
      case 'object':
        if (value === null || value === HIDDEN_NUMBER) return String(value);
        return outer.includes(value) ? '[Circular]' : showObject(value, room, [...outer, value], sent);
      default:
        return Object.is(value, -0) ? '-0' : String(value);
    }
  } catch {
    return 'an unreadable object';
  }
}

function showObject(object: object, room: number, outer: readonly object[], sent: unknown): string {
  const inner = (value: unknown): string => showWithin(value, 40, outer);
  const property = (key: PropertyKey): string => {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor === undefined) return '<empty>';
    return 'value' in descriptor ? showWithin(descriptor.value, 40, outer, sentPart(sent, key)) : '[Getter]';
  };
  const list = <Item>(items: Iterable<Item>, size: number, showItem: (item: Item) => string): string => {
    if (size > 0 && outer.length > LEVELS) return '…';
    const parts: string[] = [];
    let used = 0;
    for (const item of items) {
      const part = showItem(item);
      used += part.length + 2;
      if (used > room && parts.length > 0) return `${parts.join(', ')}, … ${size - parts.length} more`;
      parts.push(part);
    }
    return parts.join(', ');
  };
  const braces = (body: string): string => (body ? `{ ${body} }` : '{}');

  if (Array.isArray(object)) return `[${list(Array.prototype.keys.call(object), object.length, property)}]`;
  const builtIn = builtInName(object);
  if (builtIn === 'Promise' || (!builtIn && !isPlain(object) && isThenable(object))) return 'a promise';
  if (builtIn === undefined) {
    if (NODE in object) return 'a Schema';
    if (isResponse(object)) return `a response (${inner(statusOf(object))})`;
    const whole = isPlain(object) ? undefined : showInstance(object, room);
    if (whole) return whole;
    const keys = sortKeys(enumerableKeys(object));
    const body = braces(list(keys, keys.length, (key) => `${showKey(key)}: ${property(key)}`));
    const name = isPlain(object) ? '' : nameOf(object.constructor);
    return name && name !== 'Object' ? `${name} ${body}` : body;
  }
  if (builtIn === 'Map' || isMultimap(builtIn)) {
    const pairs: [unknown, unknown][] = entriesOfMultimap(object, builtIn);
    if (pairs.every(([key]) => typeof key !== 'object')) pairs.sort(([a], [b]) => compareKeys(a, b));
    return `${builtIn} ${braces(list(pairs, pairs.length, ([key, value]) => `${inner(key)} => ${inner(value)}`))}`;
  }
  if (builtIn === 'Date')
    return Number.isNaN(timeOf(object)) ? 'Invalid Date' : `Date(${new Date(timeOf(object)).toISOString()})`;
  if (builtIn === 'Error')
    return `${reveal(clip(String((object as Error).name), 40))}(${showWithin((object as Error).message, 160, outer)})`;
  if (builtIn === 'RegExp') return reveal(clip(String(object), room));
  if (builtIn === 'URL') return `URL(${showWithin(String(object), room, outer)})`;
  if (builtIn === 'Set') return `Set ${braces(list(object as Set<unknown>, (object as Set<unknown>).size, inner))}`;
  if (/^(?:String|Number|Boolean|BigInt)$/.test(builtIn)) return `new ${builtIn}(${inner(object.valueOf())})`;
  if (builtIn.startsWith('Temporal.')) return `${reveal(builtIn)}(${showWithin(String(object), ROOM, outer)})`;
  if (!ArrayBuffer.isView(object) || builtIn === 'DataView') return withArticle(reveal(builtIn));
  return `${nameOf(object.constructor)} [${list(object as Uint8Array, (object as Uint8Array).length, inner)}]`;
}

/** For an instance whose fields would not tell what it is. */
function showInstance(instance: object, room: number): string | undefined {
  const name = nameOf(instance.constructor);
  if (name === 'DOMException') {
    const error = instance as Error;
    return `DOMException(${showWithin(error.message, 160, [])}, ${showWithin(error.name, 40, [])})`;
  }
  const text = scalarText(instance);
  return text === undefined ? ormRowName(instance) : `${name}(${showWithin(text, room, [])})`;
}

function nameOf(fn: unknown): string {
  return typeof fn === 'function' ? reveal(clip(className(fn), 40)) : '';
}
