import * as core from '@ratify/core';

/** Runs printed source with the core's exports, and any other given names, in scope. */
export function evaluate(source: string, names = {}) {
  const scope = { ...core, ...names };
  return new Function(...Object.keys(scope), `'use strict'; return (${source});`)(...Object.values(scope));
}
