/** Names an error class, and makes `instanceof` hold for errors thrown by another copy of the package. */
export function brandError(type: { prototype: Error }, name: string): void {
  const brand = Symbol.for(`ratify.${name}`);
  // The bundler puts an underscore before the name of a class that mentions itself.
  Object.defineProperty(type, 'name', { value: name });
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, candidate: unknown): boolean {
      try {
        if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate);
        return brand in (candidate as object);
      } catch {
        return false;
      }
    },
  });
}
