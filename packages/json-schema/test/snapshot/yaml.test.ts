import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runs } from '../../../core/test/support/runs';
import { toFileText } from '../../src/cli/snapshot/file-text';
import { parseYamlFile } from '../../src/files/parse-yaml';

function edit(text, change, file = 'a.yaml') {
  const root = structuredClone(parseYamlFile(text, file));
  change(root);
  return toFileText(file, { text, root: parseYamlFile(text, file) }, root);
}

const ODD = [
  '__proto__',
  '$ref',
  'no',
  'y',
  '1.0',
  '0x1f',
  'a\nb',
  '',
  ' ',
  '<<',
  '~',
  'a: b',
  'a #b',
  '\u00a0',
  '\ufffe',
];

test('any key stays text, for YAML 1.1 too, and any edit gives what was asked', () => {
  const key = fc.oneof(fc.constantFrom(...ODD, 'a', 'b', 'type'), fc.string({ unit: 'binary', maxLength: 4 }));
  const objectOf = (value) => fc.array(fc.tuple(key, value), { maxLength: 4 }).map(Object.fromEntries);
  const leaf = fc.oneof(key, fc.boolean(), fc.array(key));
  const document = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, objectOf(leaf))))).map((paths) => ({ paths }));
  fc.assert(
    fc.property(document, document, (was, is) => {
      const text = toFileText('a.yaml', undefined, was);
      expect(JSON.stringify(parse(text, { version: '1.1' }))).toBe(JSON.stringify(was));
      expect(parseYamlFile(toFileText('a.yaml', { text, root: was }, is), 'a.yaml')).toEqual(is);
    }),
    runs(300),
  );
});

const EDITED = `---
# top
properties:
    # about b
    b: {type: 'string'}   # why b

    c:
        description: >
            Folded
            text # not a comment
        type: string
    d: { type: number } # why d
    e:
      - x # why x
      - z
last: 1`;

test("the user's layout and comments stay", () => {
  const text = edit(EDITED, (root) => {
    const { c } = root.properties;
    root.properties = { a: {}, b: { type: 'number' }, c: { ...c, type: 'boolean' }, e: ['x'], f: { type: 'null' } };
  });
  expect(text).toBe(`---
# top
properties:
    a: {}
    # about b
    b: { type: number } # why b

    c:
        description: >
            Folded
            text # not a comment
        type: boolean
    # why d
    # why x
    e: [x]
    f: { type: "null" }
last: 1
`);
});

test('line ends stay, and so does the indentation of JSON', () => {
  const add = (root) => Object.assign(root, { b: 2 });
  expect(edit('a: 1\r\n', add)).toBe('a: 1\r\nb: 2\r\n');
  expect(edit('{\r\n\t"a": 1\r\n}', add, 'a.json')).toBe('{\r\n\t"a": 1,\r\n\t"b": 2\r\n}\r\n');
});

test('an alias is written out where it changes, and a change to what it stands for is refused', () => {
  const text = 'a: &shared\n  k: 1\nb: *shared\n';
  expect(edit(text, (root) => Object.assign(root, { b: { k: 2 } }))).toBe('a: &shared\n  k: 1\nb:\n  k: 2\n');
  expect(() => edit(text, (root) => Object.assign(root, { a: { k: 2 } }))).toThrow(
    'Cannot rewrite "a.yaml": a part that has changed is shared by an anchor or a merge key. Write that part out in full',
  );
});

test('comments in JSON are refused, and not dropped', () => {
  expect(() => toFileText('a.json', { text: '{ /* why */ }', root: {} }, { a: 1 })).toThrow(
    'Cannot rewrite "a.json": its comments or trailing commas would be lost. Take them out, or keep the snapshot in YAML',
  );
});
