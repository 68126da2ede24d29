import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { responseKey } from '../../src/cli/coverage/coverage';
import { readPattern } from '../../src/cli/coverage/leave-out';
import { toMarkdown } from '../../src/cli/coverage/report/markdown';
import { toTerminal } from '../../src/cli/coverage/report/terminal';
import { readStored } from '../../src/cli/coverage/stored';
import { wantsColour } from '../../src/cli/run/paint';
import { documentOf, hugeDocument, markedDocument } from './documents';

const documents = readStored([fileURLToPath(new URL('fixtures/version-1', import.meta.url))])[0].documents;
const plain = (list) => toTerminal(list, { colour: false, page: undefined });

describe('the terminal', () => {
  test('shows each total, what is not covered and what is not documented', () => {
    expect(plain(documents)).toMatchInlineSnapshot(`
      "
      API coverage: Shop (openapi.yaml)
        ██████████░░░░░░░░░░  1 of 2 responses covered (50%)

        Not covered
          GET  /users/{id}  404

        Seen, but not documented
          GET  /users/{id}  500 (1 time)

      API coverage: Billing (parsed document)
        ██████░░░░░░░░░░░░░░  2 of 6 responses covered (33.3%), 1 ignored

        Not covered
          POST  /invoices  201 (failed), default
          GET   /health    503

        Not covered, as their operations cannot be read
          /refunds
      "
    `);
  });

  test('stays short for 1,000 operations, with the failed and the begun ones first', () => {
    const lines = plain([hugeDocument()]).split('\n');
    expect(lines).toHaveLength(33);
    expect([...lines.slice(2, 8), ...lines.slice(-3)].join('\n')).toMatchInlineSnapshot(`
      "  █░░░░░░░░░░░░░░░░░░░  1 of 2,000 responses covered (0%)

        Not covered
          GET  /things/999/{id}  200 (failed), 404
          GET  /things/998/{id}  404
          GET  /things/0/{id}    200, 404
          … and 975 more operations. --out lists them all
            By tag: group-23 25, group-24 25, group-25 25, group-26 25, group-27 25, …
      "
    `);
  });

  test('does not round up to all', () => {
    const responses = hugeDocument(2000).responses.map((response, index) => ({ ...response, passed: index }));
    expect(plain([documentOf({ responses })])).toContain(
      '███████████████████░  3,999 of 4,000 responses covered (99.9%)',
    );
  });

  test('tells apart parsed documents with one title', () => {
    const text = plain(['aaaaaaaaaa', 'bbbbbbbbbb'].map((digest) => documentOf({ file: null, digest })));
    expect(text.match(/\(parsed.*/g)).toEqual(['(parsed document aaaaaaa)', '(parsed document bbbbbbb)']);
  });

  test('says the same in colour', () => {
    const coloured = toTerminal(documents, { colour: true, page: undefined });
    expect(coloured).toContain('\x1b[31m201 (failed)\x1b[39m');
    expect(stripVTControlCharacters(coloured)).toBe(plain(documents));
  });

  test.for([
    [{}, true, true],
    [{}, false, false],
    [{ NO_COLOR: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ NO_COLOR: '1', FORCE_COLOR: '1' }, true, false],
    [{ FORCE_COLOR: '1' }, false, true],
    [{ FORCE_COLOR: '0' }, true, false],
    [{ TERM: 'dumb' }, true, false],
  ])('with %o, on a terminal: %s, has colour: %s', ([env, isTTY, expected]) => {
    expect(wantsColour(env, { isTTY })).toBe(expected);
  });
});

describe('the Markdown', () => {
  test('has a table for each part', () => {
    expect(toMarkdown(documents)).toMatchInlineSnapshot(`
      "## API coverage: Shop

      ██████████░░░░░░░░░░ **1 of 2 responses covered (50%)** · \`openapi.yaml\`

      ### Not covered

      | Operation | Statuses |
      | --- | --- |
      | \`GET /users/{id}\` | 404 |

      ### Seen, but not documented

      | Operation | Status | Times |
      | --- | --- | --- |
      | \`GET /users/{id}\` | 500 | 1 |

      ## API coverage: Billing

      ██████░░░░░░░░░░░░░░ **2 of 6 responses covered (33.3%), 1 ignored** · \`parsed document\`

      ### By tag

      | Tag | Covered | Share |
      | --- | --- | --- |
      | Invoices | 1 of 3 | ███░░░░░░░ 33.3% |
      | No tag | 1 of 2 | █████░░░░░ 50% |

      ### Not covered

      | Operation | Statuses |
      | --- | --- |
      | \`POST /invoices\` | **201 (failed)**, default |
      | \`GET /health\` | 503 |

      ### Not covered, as their operations cannot be read

      | Path |
      | --- |
      | \`/refunds\` |
      "
    `);
  });

  test('folds a long table, and cuts one that a job summary could not hold', () => {
    const text = toMarkdown([hugeDocument(30_000)]);
    expect(text).toContain('<details><summary>30,000 rows</summary>\n\n| Operation |');
    expect(text).toContain('… and 28,000 more rows, in index.html.');
    expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
  });
});

test('drift and a schema that could not be read are marked apart', () => {
  expect(plain([markedDocument])).toMatchInlineSnapshot(`
    "
    API coverage: Shop (openapi.yaml)
      █████████████░░░░░░░  2 of 3 responses covered (66.6%), 1 only by accepted drift

      Not covered
        GET  /pets  200 (its schema could not be read)

      Covered only by accepted drift
        GET  /users  200
    "
  `);
  expect(toMarkdown([markedDocument])).toMatchInlineSnapshot(`
    "## API coverage: Shop

    █████████████░░░░░░░ **2 of 3 responses covered (66.6%), 1 only by accepted drift** · \`openapi.yaml\`

    ### Not covered

    | Operation | Statuses |
    | --- | --- |
    | \`GET /pets\` | **200 (its schema could not be read)** |

    ### Covered only by accepted drift

    | Operation | Statuses |
    | --- | --- |
    | \`GET /users\` | 200 |
    "
  `);
});

describe("a document's own words stay text", () => {
  const odd = '<b>*a*|`b`\n[c](d)\x1b[2J';
  const names = [`/${odd}`, '/<i>_x_'].map((path) => ({ method: 'GET', path, status: '200' }));
  const document = documentOf({
    title: odd,
    responses: names.map((name) => ({ ...name, passed: 0, failed: 0, ignored: false })),
    operations: [{ ...names[0], tags: [odd], summary: '' }],
  });

  test('in the terminal', () => {
    expect(plain([document])).toMatchInlineSnapshot(`
      "
      API coverage: <b>*a*|\`b\`\\n[c](d)\\u001b[2J (openapi.yaml)
        ░░░░░░░░░░░░░░░░░░░░  0 of 2 responses covered (0%)

        Not covered
          GET  /<b>*a*|\`b\`\\n[c](d)\\u001b[2J  200
          GET  /<i>_x_                       200
      "
    `);
  });

  test('in the Markdown', () => {
    expect(toMarkdown([document])).toMatchInlineSnapshot(`
      "## API coverage: \\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\n\\[c\\](d)\\\\u001b\\[2J

      ░░░░░░░░░░░░░░░░░░░░ **0 of 2 responses covered (0%)** · \`openapi.yaml\`

      ### By tag

      | Tag | Covered | Share |
      | --- | --- | --- |
      | \\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\n\\[c\\](d)\\\\u001b\\[2J | 0 of 1 | ░░░░░░░░░░ 0% |
      | No tag | 0 of 1 | ░░░░░░░░░░ 0% |

      ### Not covered

      | Operation | Statuses |
      | --- | --- |
      | GET /\\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\n\\[c\\](d)\\\\u001b\\[2J | 200 |
      | \`GET /<i>_x_\` | 200 |
      "
    `);
  });
});

test.for([
  ['GET /health', ['GET /health 200', 'GET /health 503']],
  ['  get   /health  200 ', ['GET /health 200']],
  ['5XX', ['GET /invoices 5XX', 'GET /health 503']],
  ['503', ['GET /health 503']],
  ['default', ['POST /invoices default']],
  ['POST', ['POST /invoices 201', 'POST /invoices default']],
  ['POST 2xx', ['POST /invoices 201']],
  ['/users/{id} 404', ['GET /users/{id} 404']],
  ['/u*', ['GET /users/{id} 200', 'GET /users/{id} 404']],
  ['*/{id} 200', ['GET /users/{id} 200']],
  ['/users', []],
  ['/h.alth', []],
])('--ignore %j', ([text, expected]) => {
  const responses = documents.flatMap((document) => document.responses);
  expect(responses.filter(readPattern('ignore', text).matches).map(responseKey)).toEqual(expected);
});
