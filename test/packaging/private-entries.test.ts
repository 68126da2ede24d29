import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/packages.js';

const read = (...path) => readFileSync(join(root, 'packages', ...path), 'utf8');
const namesIn = (text, lists) =>
  [...text.matchAll(lists)].flatMap(([, list]) => list.replace(/\btype /g, '').match(/\w+/g));

const sources = ['matchers', 'chai', 'json-schema'].flatMap((name) =>
  readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => read(name, 'src', file)),
);

test.for(['adapter', 'engine', 'responses'])(
  "the core's entry %s exports only what another package imports",
  (entry) => {
    const exported = namesIn(read('core', 'src', `${entry}.ts`), /\{([^{}]*)\} from/g);
    const imported = namesIn(sources.join('\n'), new RegExp(`\\{([^{}]*)\\} from '@ratify/core/${entry}'`, 'g'));
    expect(exported.sort()).toEqual([...new Set(imported)].sort());
  },
);
