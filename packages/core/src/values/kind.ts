const BUILT_IN =
  /^(?:Date|RegExp|Error|(?:Weak)?(?:Map|Set)|WeakRef|Promise|(?:Shared)?ArrayBuffer|DataView|(?:Big)?(?:Int|Uint|Float)\d+(?:Clamped)?Array|String|Number|Boolean|BigInt|Symbol|URL|URLSearchParams|Headers|FormData|Request|Response|Blob|File|(?:Readable|Writable|Transform)Stream|(?:Async)?Generator|.*Iterator|Temporal\..*)$/;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isJsonScalar(value: unknown): value is string | number | boolean | null {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

/** An object literal, from any realm, or an object with no prototype. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || isRootPrototype(prototype);
}

/** `Object.prototype` of any realm. */
export function isRootPrototype(object: object): boolean {
  return (
    object === Object.prototype || (Object.getPrototypeOf(object) === null && Object.hasOwn(object, 'isPrototypeOf'))
  );
}

/** `'Date'`, `'Map'` and so on, for a built-in object from any realm. Arrays and plain objects have none. */
export function builtInName(value: unknown): string | undefined {
  if (!isObject(value) || Array.isArray(value) || isPlain(value)) return undefined;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === 'Object') return 'append' in value ? polyfillName(value) : undefined;
  return BUILT_IN.test(tag) ? tag : undefined;
}

/** The stand-ins of happy-dom and whatwg-fetch lack the tag of the real classes, but have their names and methods. */
function polyfillName(object: object): string | undefined {
  if (!(Symbol.iterator in object && 'get' in object && 'has' in object)) return undefined;
  for (let link = Object.getPrototypeOf(object); link !== null; link = Object.getPrototypeOf(link)) {
    // A bundler adds a prefix or a number to a name that is also a global's.
    const name = /^_?(Headers|FormData|URLSearchParams)(?:Polyfill|\$?\d+)?$/.exec(link.constructor?.name)?.[1];
    if (name) return name;
  }
  return undefined;
}

/** An error from any realm, whatever its tag. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^\[object (?:Error|DOMException)]$/.test(Object.prototype.toString.call(value));
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** An object that holds its data in properties, which is what `{ … }` asks for. An error is one; a Map is not. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value) || Array.isArray(value)) return false;
  if (isPlain(value)) return true;
  const name = builtInName(value);
  return name === undefined ? !isThenable(value) : name === 'Error';
}

/** A Date's time, which is `NaN` for an invalid Date and for anything else. */
export function timeOf(value: unknown): number {
  if (!isObject(value)) return Number.NaN;
  try {
    return Date.prototype.getTime.call(value);
  } catch {
    return Number.NaN;
  }
}

export function isNative(fn: unknown): boolean {
  return typeof fn === 'function' && /\{\s*\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(fn));
}

/** Fake timers swap `Date` for a class with another name, and Day.js ships with its class minified. */
export function className(type: { readonly name: string }): string {
  if (type === Date) return 'Date';
  const prototype: unknown = Reflect.get(type, 'prototype');
  return isObject(prototype) && '$utils' in prototype && 'daysInMonth' in prototype ? 'Dayjs' : String(type.name);
}

/** `instanceof`, which also knows a built-in from another realm, and refuses an invalid Date. */
export function isInstance(value: unknown, type: abstract new (...args: never[]) => unknown): boolean {
  if (!(value instanceof type) && !isForeignInstance(value, type)) return false;
  return !(value instanceof Date || builtInName(value) === 'Date') || !Number.isNaN(timeOf(value));
}

function isForeignInstance(value: unknown, type: { readonly name: string }): boolean {
  const name = className(type);
  if (!isObject(value) || (Reflect.get(globalThis, name) !== type && !isNative(type))) return false;
  if (builtInName(value) === name) return true;
  for (let link = Object.getPrototypeOf(value); link !== null; link = Object.getPrototypeOf(link)) {
    if (link.constructor?.name === name && isNative(link.constructor)) return true;
  }
  return false;
}
