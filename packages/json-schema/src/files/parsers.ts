import { createRequire } from 'node:module';
import type * as Yaml from 'js-yaml';
import type * as Jsonc from 'jsonc-parser';

/** The part of js-yaml 4 that is used. It comes without types. */
interface OlderYaml {
  readonly FAILSAFE_SCHEMA: { extend(types: { implicit: unknown[] }): unknown };
  readonly Type: new (tag: string, options: object) => unknown;
  readonly types: { readonly merge: unknown };
  loadAll(text: string, each: undefined, options: object): unknown[];
}

interface Parsers {
  'js-yaml': typeof Yaml;
  'js-yaml-4': OlderYaml;
  'jsonc-parser': typeof Jsonc;
}

/** Loads a parser when a file first needs it. Most test files need one at most, and each takes a while to load. */
export function loadParser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return createRequire(import.meta.url)(name);
}

export function parserVersion(name: keyof Parsers): string {
  return createRequire(import.meta.url)(`${name}/package.json`).version;
}
