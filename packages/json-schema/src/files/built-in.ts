import { createRequire } from 'node:module';

/** One of Node's own modules, even where an import would give the test's mock of it, as after `jest.mock('fs')`. */
export function builtIn<Module>(name: string): Module {
  // `getBuiltinModule` came with Node 20.16.
  return process.getBuiltinModule?.(name) ?? createRequire(import.meta.url)(name);
}
