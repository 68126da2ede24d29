import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const SCRIPT = `
  import { conforms, ratify, schema } from '@ratify/core';
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id }));
  const shape = schema([{ id: Number }]);
  const passed = conforms(rows, shape);
  rows[4321].id = 'x';
  console.log(JSON.stringify([passed, conforms(rows, shape), ratify(rows, shape).messages]));`;

test('large data is checked where code generation is forbidden', () => {
  const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
  const output = execFileSync(process.execPath, [...flags, '-e', SCRIPT], { cwd: new URL('../..', import.meta.url) });
  expect(JSON.parse(output)).toEqual([true, false, ['/4321/id: expected Number, got "x"']]);
});
