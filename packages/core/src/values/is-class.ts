import { cached } from './collect';

/** Whether a function is meant for `new`, as opposed to being called. */
export function isClass(fn: object): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(fn, 'prototype');
  const prototype: unknown = descriptor?.value;
  if (typeof prototype !== 'object' || prototype === null) return false;
  const source = Function.prototype.toString.call(fn);
  if (/^class\b/.test(source)) return true;
  if (!descriptor?.writable && !Object.isFrozen(fn)) return true;
  // What is left is `function`, which older code uses for classes too.
  if (Reflect.ownKeys(prototype).some((key) => key !== 'constructor')) return true;
  const parent: object | null = Object.getPrototypeOf(prototype);
  if (parent !== null && Object.getPrototypeOf(parent) !== null) return !(Symbol.toStringTag in fn);
  return /^[A-Z]/.test((fn as { name: string }).name) && /\bthis\b|\{\s*\}$/.test(source);
}

/** Finds `#fields`, as written or as compiled, and a WeakMap that is keyed by the instance. */
const PRIVATE_STATE = /\.#|[pP]rivate(?:Field|Add|Set)|\.set\(this,/;

const privateStateByPrototype = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether an instance's class, or one it extends, keeps state where only its own methods can see it. */
export function hasPrivateState(instance: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(instance);
  return (
    prototype !== null &&
    cached(privateStateByPrototype, prototype, ({ constructor: type }) => {
      const source = typeof type === 'function' ? Function.prototype.toString.call(type) : '';
      return PRIVATE_STATE.test(source) || hasPrivateState(prototype);
    })
  );
}
