// Reading a global is many times slower in Jest's sandbox, so each built file reads the busiest ones once.
export const GLOBALS =
  'const { Array, Boolean, Map, Math, Number, Object, Reflect, RegExp, Set, String, Symbol } = globalThis;';
