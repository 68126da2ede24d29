import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { root } from '../../scripts/packages.js';
import { codeInMarkdown } from '../support/find-examples.js';
import { linkedProject } from '../support/linked-project.js';

/** What the body of a test may use without an import. */
const IN_A_TEST = "import 'ratify-schema/vitest'; import { expect } from 'vitest';";

/** The workspace has no types for Express. */
const DECLARATIONS = `
  declare module 'express' {
    type Handler = (request: any, response: any, next: () => void) => unknown;
    type Route = (pathOrHandler: string | Handler, ...handlers: Handler[]) => App;
    type App = import('node:http').RequestListener &
      Record<'get' | 'post' | 'put' | 'patch' | 'delete' | 'use', Route> &
      Pick<import('node:http').Server, 'listen'>;
    const express: (() => App) & { json(): Handler };
    export default express;
  }`;

const project = linkedProject({ 'declarations.d.ts': DECLARATIONS });
afterAll(() => rmSync(project, { recursive: true }));

const OPTIONS = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, checkJs: true, allowJs: true };
const parsed = new Map();
const host = ts.createCompilerHost(OPTIONS);
const { getSourceFile } = host;
host.getSourceFile = (name, ...rest) => {
  if (!name.includes('.d.') || !parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
  return parsed.get(name);
};

/** Each block is a program of its own, so that only the page's set-up file can supply types that it does not import. */
function errorsIn({ code, language, name = `example.${language}`, files = {} }) {
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  const hasGlobals = /^(?:test|it|describe)\(/m.test(code) && !/import \{[^}]*\b(?:test|it|describe)\b/.test(code);
  const isBody = !hasGlobals && /(?<![.\w])expect\(/.test(code) && !/import \{[^}]*\bexpect\b/.test(code);
  const path = join(project, name);
  writeFileSync(path, `${isBody ? IN_A_TEST : ''}${code}\nexport {};`);
  const types = ['node', ...(hasGlobals ? ['jest'] : [])];
  const paths = { supertest: [join(root, 'test/node_modules/@types/supertest/index.d.ts')] };
  const options = {
    paths,
    ...OPTIONS,
    types,
    typeRoots: [join(root, 'node_modules/@types')],
    strict: name.endsWith('ts'),
  };
  const included = ['declarations.d.ts', ...Object.keys(files).filter((file) => file.includes('.setup.'))];
  const program = ts.createProgram([path, ...included.map((file) => join(project, file))], options, host);
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}

const blocks = ['README.md', 'docs/guide.md'].flatMap((page) =>
  codeInMarkdown(page, readFileSync(join(root, page), 'utf8')),
);

test.for(blocks)('$place compiles', (block) => expect(errorsIn(block)).toEqual([]));

test("chai's should does not compile without its import", () => {
  const code = "import 'ratify-schema/chai'; ({}).should.conformTo({});";
  expect(errorsIn({ code, language: 'ts' })).toEqual(["Property 'should' does not exist on type '{}'."]);
  expect(errorsIn({ code: `import 'chai/register-should.js'; ${code}`, language: 'ts' })).toEqual([]);
});
