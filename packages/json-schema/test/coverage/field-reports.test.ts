import { expect, test } from 'vitest';
import { readPattern, withIgnored } from '../../src/cli/coverage/leave-out';
import { toMarkdown } from '../../src/cli/coverage/report/markdown';
import { toTerminal } from '../../src/cli/coverage/report/terminal';
import { shortfalls } from '../../src/cli/coverage/shortfalls';
import { openApi } from '../../src/index';
import { measure, ref, returning } from './measure';
import { measuredShop, oddlyNamed } from './shop';

const plain = (document) => toTerminal([document], { colour: false, page: undefined });

test('the terminal names what was never seen, and only counts what lies beneath it', () => {
  expect(plain(measuredShop())).toMatchInlineSnapshot(`
    "
    API coverage: Shop (parsed document)
      ██████████░░░░░░░░░░  1 of 2 responses covered (50%)
      ████░░░░░░░░░░░░░░░░  6 of 26 fields covered (23%)

      Not covered
        GET  /users  200

      Largest gaps in fields
        Order  never held shipping, note
          6 fields, in GET /orders/{id} 200
        Order.payment  never met Card
          3 fields, in GET /orders/{id} 200
        Order.status  never was "paid", "refunded"
          2 fields, in GET /orders/{id} 200
        Order.lines[]  never held sku, count
          2 fields, in GET /orders/{id} 200
        User  never held home, id, name, bio, email, phone, age
          10 fields, in GET /users 200
    "
  `);
});

test('the Markdown has the same gaps', () => {
  expect(toMarkdown([measuredShop()])).toMatchInlineSnapshot(`
    "## API coverage: Shop

    ██████████░░░░░░░░░░ **1 of 2 responses covered (50%)** · \`parsed document\`

    ████░░░░░░░░░░░░░░░░ **6 of 26 fields covered (23%)**

    ### Not covered

    | Operation | Statuses |
    | --- | --- |
    | \`GET /users\` | 200 |

    ### Largest gaps in fields

    | Schema | Gap | Fields | In |
    | --- | --- | --- | --- |
    | \`Order\` | never held \`shipping\`, \`note\` | 6 | \`GET /orders/{id} 200\` |
    | \`Order.payment\` | never met \`Card\` | 3 | \`GET /orders/{id} 200\` |
    | \`Order.status\` | never was \`"paid"\`, \`"refunded"\` | 2 | \`GET /orders/{id} 200\` |
    | \`Order.lines[]\` | never held \`sku\`, \`count\` | 2 | \`GET /orders/{id} 200\` |
    | \`User\` | never held \`home\`, \`id\`, \`name\`, \`bio\`, \`email\`, \`phone\`, \`age\` | 10 | \`GET /users 200\` |
    "
  `);
});

test('the fields of a response that is left out count only if another reaches them', () => {
  expect(plain(withIgnored(measuredShop(), [readPattern('only', '/users*')]))).toMatchInlineSnapshot(`
    "
    API coverage: Shop (parsed document)
      ░░░░░░░░░░░░░░░░░░░░  0 of 1 response covered (0%), 1 ignored
      ░░░░░░░░░░░░░░░░░░░░  0 of 10 fields covered (0%)

      Not covered
        GET  /users  200

      Largest gaps in fields
        User  never held home, id, name, bio, email, phone, age
          10 fields, in GET /users 200
    "
  `);
});

test('names from the document stay text', () => {
  const document = oddlyNamed('<b>*a*|`b`\x1b[2J');
  expect(plain(document).split('fields\n')[1]).toMatchInlineSnapshot(`
    "    <b>*a*|\`b\`\\u001b[2J  never held <b>*a*|\`b\`\\u001b[2J
          1 field, in GET / 200
        <b>*a*|\`b\`\\u001b[2J.side  never was "<b>*a*|\`b\`\\u001b[2J"
          1 field, in GET / 200
    "
  `);
  expect(toMarkdown([document]).split('| --- | --- | --- | --- |\n')[1]).toMatchInlineSnapshot(`
    "| \\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\u001b\\[2J | never held \\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\u001b\\[2J | 1 | \`GET / 200\` |
    | \\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\u001b\\[2J.side | never was "\\<b\\>\\*a\\*&#124;\\\`b\\\`\\\\u001b\\[2J" | 1 | \`GET / 200\` |
    "
  `);
});

test('no minimum is met where there are no fields, or none can be read', () => {
  const [none, broken] = [{ type: 'integer' }, ref('Gone')].map((schema) =>
    measure(() => openApi({ openapi: '3.1.0', paths: { '/': returning(schema) } })),
  );
  const minimums = { min: 0, minFields: 100 };
  expect([shortfalls([none], minimums), shortfalls([broken], minimums)]).toEqual([
    ['There are no fields left to cover, so the minimum of 100% is not met'],
    [
      'Field coverage of the parsed document "" is 0%, below the minimum of 100%, counting 1 unreadable part of the document as not covered',
    ],
  ]);
});

test('the terminal stays short for many gaps, and for many fields in one', () => {
  const document = measure(() => {
    const keys = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`property_${index}`, {}]));
    const paths = Array.from({ length: 30 }, (_, index) => [`/${index}`, returning({ properties: keys(index + 1) })]);
    openApi({ openapi: '3.1.0', paths: Object.fromEntries(paths) });
  });
  const lines = plain(document).split('Largest gaps in fields\n')[1].trimEnd().split('\n');
  expect([lines.length, lines[0], lines.at(-1)]).toEqual([
    21,
    '    GET /29 200  never held property_0, property_1, property_2, property_3, property_4 and 25 more',
    '    … and 20 more gaps. --out lists them all',
  ]);
});
