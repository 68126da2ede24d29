import { isRootPrototype } from './kind';

/** A key's value, own or from the object's class, but never from `Object.prototype`. */
export function readProperty(object: object, key: PropertyKey): unknown {
  if (Object.hasOwn(object, key)) return (object as Record<PropertyKey, unknown>)[key];
  // Every class's prototype has a `constructor`, which is no more data than `toString` is.
  if (key === 'constructor') return undefined;
  for (let link = Object.getPrototypeOf(object); link !== null; link = Object.getPrototypeOf(link)) {
    if (isRootPrototype(link)) break;
    if (Object.hasOwn(link, key)) return (object as Record<PropertyKey, unknown>)[key];
  }
  return undefined;
}

/** Gives an object an own key, even one named `__proto__`. */
export function defineProperty(object: object, key: PropertyKey, value: unknown): void {
  if (key in object)
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else (object as Record<PropertyKey, unknown>)[key] = value;
}

export function enumerableSymbols(object: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(object);
  if (symbols.length === 0) return symbols;
  return symbols.filter((symbol) => Object.prototype.propertyIsEnumerable.call(object, symbol));
}

/** Own enumerable keys: strings, then symbols. */
export function enumerableKeys(object: object): (string | symbol)[] {
  const symbols = enumerableSymbols(object);
  return symbols.length === 0 ? Object.keys(object) : [...Object.keys(object), ...symbols];
}
