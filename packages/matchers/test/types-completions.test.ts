import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const path = fileURLToPath(new URL('user.ts', import.meta.url));

const SUBJECTS = `
  interface User { id: number; link?: string; owner: { name: string } | null; filter: { tag: string }[]; boss?: User }
  declare const user: User;`;

/** An editor's view of a user's file, against the built declarations. Each `|` is a place where completions are asked for. */
function open(source, types) {
  const text = source.replaceAll('/*|*/', '     ');
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      types,
    }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const keysAt = ({ index }) => service.getCompletionsAtPosition(path, index, {})?.entries.map(({ name }) => name);
  return {
    errors: service.getSemanticDiagnostics(path).map((each) => ts.flattenDiagnosticMessageText(each.messageText, '\n')),
    completions: [...source.matchAll(/\/\*\|\*\//g)].map(keysAt),
  };
}

describe.for([
  ['Vitest', "import '@ratify/matchers/vitest'; import { expect } from 'vitest';", []],
  ['@jest/globals', "import '@ratify/matchers/jest'; import { expect } from '@jest/globals';", []],
  ['@types/jest', "import '@ratify/matchers/jest';", ['jest']],
])('in %s', ([, imports, types]) => {
  test("the subject's keys complete, and whatever is a schema still compiles", () => {
    const source = `${imports} ${SUBJECTS}
      import { type Literal, optional, schema } from '@ratify/core';
      expect(user).toConformToSchema({ /*|*/ });
      expect(user).not.toConformToSchema({ owner: { /*|*/ } });
      expect([user]).toConformToSchema([{ filter: [{ /*|*/ }] }]);
      expect(Promise.resolve(user.owner)).resolves.toConformToSchema({ /*|*/ });

      expect(user).toConformToSchema({ other: Number, id: String, owner: [null, { more: optional(String) }] });
      expect(user).toConformToSchema({ id: (id) => id > 0, link: (link) => link !== '', filter: (list, { path }) => list.length > path.length });
      expect([user]).toConformToSchema([{ filter: [{ tag: (tag) => tag !== '' }], map: (value) => value !== 1 }]);
      expect([user]).toConformToSchema({ filter: (value) => value !== 1, length: (length) => length > 0 });
      expect(user).toConformToSchema((value) => value.id > 0);
      expect(user).toConformToSchema(schema({ id: Number }));
      expect(new Map([['id', 1]])).toConformToSchema({ id: (id) => id > 0, size: (size) => size > 0 });
      expect(JSON.parse('1')).toConformToSchema({ id: (id) => id > 0 });
      expect(user as unknown).toConformToSchema({ id: (id) => id > 0 });
      export function check<Subject, Schema extends Literal>(subject: Subject, given: Schema) {
        expect(subject).toConformToSchema(given);
        expect(subject).toConformToSchema({ id: (id) => id > 0 });
      }`;
    expect(open(source, types)).toEqual({
      errors: [],
      completions: [['boss', 'filter', 'id', 'link', 'owner'], ['name'], ['tag'], ['name']],
    });
  });
});
