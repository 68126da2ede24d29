import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/packages.js';

/** The compiler's view of a file of a user's, against the built declarations. */
function compile(folder: string, lines: string[], types: string[] = []) {
  const path = join(root, 'packages', folder, 'test/user.ts');
  const options = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, types };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? lines.join('\n') : readFile(name));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path);
  const errors = program
    .getSemanticDiagnostics(file)
    .map((each) => ts.flattenDiagnosticMessageText(each.messageText, '\n'));
  return { file, errors, checker: program.getTypeChecker() };
}

const MISSPELT =
  "Object literal may only specify known properties, but 'extraKey' does not exist in type 'Options'. Did you mean to write 'extraKeys'?";

const inJest = ['expect(1)', 'expect(1).not', 'expect(Promise.resolve(1)).resolves', 'expect'];
const matcherAfter = (starts: string[]) => starts.map((start) => `${start}.toConformToSchema(`);

describe('a misspelt option gives one line, which names it', () => {
  test.for([
    {
      runner: 'Vitest',
      imports: "import '@ratify/matchers/vitest'; import { expect } from 'vitest';",
      calls: matcherAfter([...inJest, 'expect.soft(1)', 'expect.poll(() => 1)']),
    },
    {
      runner: '@jest/globals',
      imports: "import '@ratify/matchers/jest'; import { expect } from '@jest/globals';",
      calls: matcherAfter(inJest),
    },
    { runner: '@types/jest', imports: "import '@ratify/matchers/jest';", calls: matcherAfter(inJest), types: ['jest'] },
    {
      runner: 'chai',
      imports: "import '@ratify/chai'; import { assert, expect } from 'chai';",
      calls: ['expect(1).to.conformTo(', 'assert.conformsTo(1, ', 'assert.notConformsTo(1, '],
    },
  ])('in $runner', ({ runner, imports, calls, types }) => {
    const lines = calls.map((call) => `${call}Number, { extraKey: 'allow' });`);
    const { errors } = compile(runner === 'chai' ? 'chai' : 'matchers', [imports, ...lines], types);
    expect(errors).toEqual(calls.map(() => MISSPELT));
  });
});

test('a hover shows plain types, and none of our aliases', () => {
  const hovers = {
    'optional(String)': 'Schema<string | undefined, string | undefined>',
    'optional(Number, { default: 1 })': 'Schema<number | undefined, number>',
    'nullish(Number)': 'Schema<number | null | undefined, number | null | undefined>',
    'transform(optional(String), (text) => text.length)': 'Schema<string | undefined, number | undefined>',
    'sanitize({}, { a: optional(Number), b: [{ c: nullish(String) }] })':
      '{ a?: number | undefined; b: { c?: string | null | undefined; }[]; }',
    'sanitize({}, { a: optional({ b: optional(anything) }) })': '{ a?: { b?: unknown; } | undefined; }',
    'sanitize({}, allOf({ a: Number }, { b: optional(String) }))': '{ a: number; b?: string | undefined; }',
    'sanitize([], tuple([Number, optional(String)]))': '[number, (string | undefined)?]',
    'sanitize({}, record(optional(Number)))': 'Record<string, number | undefined>',
  };
  const { file, errors, checker } = compile('matchers', [
    "import { allOf, anything, nullish, optional, record, sanitize, transform, tuple } from '@ratify/core';",
    ...Object.keys(hovers).map((source) => `${source};`),
  ]);
  // An editor prints with this flag, and so names an alias that the file has not imported.
  const flags = ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const shown = file.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => [
      expression.getText(file),
      checker.typeToString(checker.getTypeAtLocation(expression), undefined, flags),
    ]);

  expect(errors).toEqual([]);
  expect(Object.fromEntries(shown)).toEqual(hovers);
});
