/**
 * One of Node's own modules, or `undefined` in a browser and before Node 20.16. An import would keep the core from
 * loading in a browser.
 */
export function nodeModule<Module>(name: string): Module | undefined {
  return (globalThis as { process?: { getBuiltinModule?(name: string): Module } }).process?.getBuiltinModule?.(name);
}
