import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markdownFiles } from '../../scripts/markdown-files.js';
import { packages, root } from '../../scripts/packages.js';

const FENCE = /^( *)```(\w*) *(.*)\n([\s\S]*?)^\1```$/gm;
const FILE_NAME = /^(?:\/\/|#) ([\w.-]+\.\w+)\n/;
const RUNNER_IMPORTS = [
  ['jest', /^import [^;]*'(@jest\/globals|ratify-schema\/jest|@ratify\/matchers\/jest)'/m],
  ['playwright', /from '@playwright\/test'/],
  ['bun', /from 'bun:test'/],
  ['node', /from 'node:test'/],
  ['mocha', /from 'mocha'/],
];

const lineAt = (text, index) => text.slice(0, index).split('\n').length;

function example(place, code, { runner, output } = {}) {
  const hasTests = /^(test|it|describe)(\.\w+)*\(/m.test(code);
  const named = runner || RUNNER_IMPORTS.find(([, pattern]) => pattern.test(code))?.[0];
  return { place, code, output, hasTests, runner: named ?? (hasTests ? 'vitest' : undefined) };
}

/** `files` with a block applied: it is the whole of the file that it names, or a diff of one run of its lines. */
function withBlock(files, name, { language, content }) {
  if (language !== 'diff') return { ...files, [name]: content };
  const side = (sign) => content.split('\n').flatMap((line) => ([sign, ' '].includes(line[0]) ? line.slice(1) : []));
  const parts = files[name]?.split(side('-').join('\n'));
  if (parts?.length !== 2) throw new Error(`The diff does not fit exactly one place in ${name}:\n${content}`);
  return { ...files, [name]: parts.join(side('+').join('\n')) };
}

/**
 * The examples of a page. A `text` block with only blank lines between it and one of them is its output.
 *
 * A block that opens with a file's name in a comment is that file, and later examples have it in `files`. It is an
 * example itself only if it has tests. After such a block, so is a shell command whose output is shown.
 */
export function examplesInMarkdown(path, text) {
  return blocksIn(path, text).filter(({ name, hasTests, runner }) => runner === 'shell' || !name || hasTests);
}

/** The TypeScript and JavaScript of a page: its examples, and the files that they use. */
export const codeInMarkdown = (path, text) => blocksIn(path, text).filter(({ runner }) => runner !== 'shell');

function blocksIn(path, text) {
  const blocks = [...text.matchAll(FENCE)].map(({ 0: whole, 1: indent, 2: language, 3: runner, 4: body, index }) => {
    const content = body.replace(new RegExp(`^${indent}`, 'gm'), '').trimEnd();
    return { language, runner, content, start: index, end: index + whole.length };
  });
  let files;
  return blocks.flatMap((block, position) => {
    const { language, runner, content, start, end } = block;
    const name = content.match(FILE_NAME)?.[1];
    if (name) files = withBlock(files ?? {}, name, block);
    const next = blocks[position + 1];
    const output = next?.language === 'text' && text.slice(end, next.start).trim() === '' ? next.content : undefined;
    const place = `${path}:${lineAt(text, start)}`;
    if (language === 'sh' && files && output)
      return { place, code: content, output, fails: next.runner === 'fails', runner: 'shell', files };
    if (!['ts', 'typescript', 'js', 'javascript'].includes(language)) return [];
    return { ...example(place, content, { runner, output }), language: language[0] === 't' ? 'ts' : 'js', name, files };
  });
}

/** The `@example`s of a source file. */
export function examplesInSource(path, text) {
  return [...text.matchAll(/\/\*\*([\s\S]*?)\*\//g)].flatMap(({ 1: comment, index }) =>
    comment
      .replace(/^ *\* ?/gm, '')
      .split(/(?:^|\s)@example\s/)
      .slice(1)
      .map((code) => example(`${path}:${lineAt(text, index)}`, code.split(/^@\w+/m)[0].trim())),
  );
}

/** Every example in the manual and in TSDoc. Its `runner` is undefined if it is the body of a Vitest test. */
export function findExamples() {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const sources = packages.flatMap(({ folder, directory }) =>
    readdirSync(join(directory, 'src'), { recursive: true })
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `packages/${folder}/src/${name}`),
  );
  return [
    ...markdownFiles.flatMap((path) => examplesInMarkdown(path, read(path))),
    ...sources.flatMap((path) => examplesInSource(path, read(path))),
  ];
}
