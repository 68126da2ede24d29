import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { readStored, toStored } from '../../packages/json-schema/src/cli/coverage/stored';
import { documentOf, hugeDocument, markedDocument } from '../../packages/json-schema/test/coverage/documents';
import { measuredShop, oddlyNamed } from '../../packages/json-schema/test/coverage/shop';
import { root, rootPackage } from '../../scripts/packages.js';
import { launchChromium } from '../support/chromium.js';
import { succeed } from '../support/execute.js';

const scratch = mkdtempSync(join(tmpdir(), 'ratify-page-'));
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

const small = readStored([join(root, 'packages/json-schema/test/coverage/fixtures/version-1')])[0].documents;

/** Opens the page that the built command writes. `events` are its errors, and all that it loads besides itself. */
async function open(documents, options = {}) {
  const folder = mkdtempSync(join(scratch, 'out-'));
  writeFileSync(join(folder, 'coverage.json'), toStored(documents));
  const cli = join(root, rootPackage.manifest.bin['ratify-schema']);
  const flags = documents[0].fields ? ['--fields'] : [];
  await succeed([process.execPath, cli, 'coverage', ...flags, '--from', '.', '--out', '.'], folder);
  const { href } = pathToFileURL(join(folder, 'index.html'));
  const page = await browser.newPage(options);
  const events = [];
  page.on('request', (request) => request.url() === href || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('pageerror', (error) => events.push(error.message));
  await page.goto(href);
  const rows = () =>
    page.$$eval('details li', (all) =>
      all
        .filter((row) => row.checkVisibility())
        .map((row) => `${row.querySelector('.method').textContent} ${row.querySelector('code').textContent}`),
    );
  return { page, events, rows, text: page.getByRole('searchbox'), gaps: page.getByLabel('Not covered') };
}

const ALL = ['GET /users/{id}', 'GET /users/{id}', 'GET /invoices', 'POST /invoices', 'GET /health', '? /refunds'];

test('the page shows totals, groups and a mark for each status, and loads nothing', async () => {
  const { page, events } = await open(small);
  expect(await page.locator('.score').allTextContents()).toEqual([
    '50%1 of 2 responses covered',
    '33.3%2 of 6 responses covered',
  ]);
  expect(await page.locator('h3').allTextContents()).toEqual([
    'Operations',
    'Seen, but not documented',
    'Invoices',
    'No tag',
    'Not covered, as their operations cannot be read',
  ]);
  const marks = await page.$$eval('section + section .status', (all) =>
    all.map((mark) => [mark.textContent, mark.ariaLabel]),
  );
  expect(marks.slice(0, 4)).toEqual([
    ['✓200 1 failed', '200: covered (2 passed, 1 failed)'],
    ['–5XX', '5XX: ignored'],
    ['✕201', '201: failed (0 passed, 2 failed)'],
    ['○default', 'default: not checked'],
  ]);
  expect(events).toEqual([]);
});

test('drift and a schema that could not be read have marks of their own', async () => {
  const { page, rows, gaps } = await open([markedDocument]);
  expect(await page.$$eval('.status', (all) => all.map((mark) => [mark.textContent, mark.ariaLabel]))).toEqual([
    ['≈200 50 failed', '200: covered only by accepted drift (0 passed, 2 passed by accepted drift, 50 failed)'],
    ['✓404', '404: covered (1 passed, 1 passed by accepted drift, 0 failed)'],
    ['?200', '200: with a schema that could not be read'],
  ]);
  expect(await page.locator('.totals li').allTextContents()).toContain('≈ 1 covered only by accepted drift');
  await gaps.check();
  expect(await rows()).toEqual(['GET /pets']);
});

test('the filter finds text, what is not covered, and both', async () => {
  const { page, events, rows, text, gaps } = await open(small);
  for (const [words, onlyGaps, expected] of [
    ['INVOICES', false, ['GET /invoices', 'POST /invoices']],
    ['post invoices', false, ['POST /invoices']],
    ['reading', false, ['GET /invoices']],
    ['list', false, ['GET /invoices']],
    ['503', false, ['GET /health']],
    ['', true, ['GET /users/{id}', 'POST /invoices', 'GET /health']],
    ['invoices', true, ['POST /invoices']],
    ['200', true, []],
    ['', false, ALL],
  ]) {
    await text.fill(words);
    await gaps.setChecked(onlyGaps);
    expect([words, onlyGaps, await rows()]).toEqual([words, onlyGaps, expected]);
  }
  await text.fill('health');
  expect(await page.locator('output').textContent()).toBe('1 match');
  expect(await page.locator('.none:visible, h3:visible').allTextContents()).toEqual([
    'Nothing here matches the filter.',
    'No tag',
  ]);
  expect(events).toEqual([]);
});

test('a huge document opens folded, unfolds for a filter, and folds back as it was left', async () => {
  const { page, rows, text } = await open([hugeDocument()]);
  expect(await rows()).toEqual([]);
  await page.getByRole('heading', { name: 'group-0' }).click();
  await text.fill('/999/');
  expect(await rows()).toEqual(['GET /things/999/{id}']);
  await text.fill('');
  expect(await page.locator('[open] h3').allTextContents()).toEqual(['group-0']);
  expect(await rows()).toHaveLength(25);
});

test('paths, titles and tags stay text', async () => {
  const odd = `"'></title></script><b id="made">&amp;</b><!--`;
  const name = { method: 'GET', path: `/${odd}/{${odd}}`, status: odd };
  const { page, events, rows, text } = await open([
    documentOf({
      file: odd,
      title: odd,
      responses: [{ ...name, passed: 0, failed: 0, ignored: false }],
      operations: [{ ...name, tags: [odd], summary: odd }],
    }),
  ]);
  await text.fill(odd);
  expect(await rows()).toEqual([`GET ${name.path}`]);
  expect(await page.locator('h2, h3, small').allTextContents()).toEqual([odd, odd, odd]);
  expect([await page.title(), await page.locator('#made').count(), events]).toEqual([`API coverage: ${odd}`, 0, []]);
});

test('the page follows the colour scheme, and fits a phone', async () => {
  const { page } = await open(small, { viewport: { width: 360, height: 700 } });
  const look = () =>
    page.evaluate(() => [getComputedStyle(document.body).backgroundColor, document.documentElement.scrollWidth]);
  expect(await look()).toEqual(['rgb(246, 247, 249)', 360]);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await look()).toEqual(['rgb(15, 18, 23)', 360]);
});

test('where scripts are blocked the page is whole, and offers no filter', async () => {
  const { rows, text } = await open(small, { javaScriptEnabled: false });
  expect([await rows(), await text.count()]).toEqual([ALL, 0]);
});

describe('the view by schema', () => {
  const rowsOf = (page) =>
    page.$$eval('#fields-0 .groups:not(.advice) li', (all) =>
      all
        .filter((row) => row.checkVisibility())
        .map((row) =>
          [row.dataset.words, ...[...row.querySelectorAll('.status')].map((mark) => mark.textContent)].join(' '),
        ),
    );

  test('opens to properties, values and members, and is filtered', async () => {
    const { page, events, text, gaps } = await open([measuredShop()]);
    expect(await page.locator('#fields-0 h3').allTextContents()).toEqual([
      'Largest gaps in fields',
      'Address',
      'Card',
      'Order',
      'User',
    ]);
    await text.fill('order.');
    expect(await rowsOf(page)).toMatchInlineSnapshot(`
      [
        "Order.id ✓seen",
        "Order.note ○never seen",
        "Order.status ✓seen",
        "Order.status ✓"open" ○"paid" ○"refunded"",
        "Order.payment ✓seen",
        "Order.payment ○Card ✓oneOf[1] (string)",
        "Order.shipping ○never seen",
        "Order.shipping.to ○never seen",
        "Order.lines ✓seen",
        "Order.lines[].sku ○never seen",
        "Order.lines[].count ○never seen",
      ]
    `);
    await gaps.check();
    await text.fill('refunded');
    expect(await rowsOf(page)).toEqual(['Order.status ✓"open" ○"paid" ○"refunded"']);
    await text.fill('open');
    expect([await rowsOf(page), events]).toEqual([[], []]);
  });

  test('is linked from each response, even where the filter has hidden the schema', async () => {
    const { page, text } = await open([measuredShop()], { viewport: { width: 360, height: 700 } });
    await text.fill('/users');
    await page.locator('li:visible .statuses a').click();
    const shown = await page.$eval(':target', (schema) => [
      schema.querySelector('h3').textContent,
      schema.querySelector('li').checkVisibility(),
      schema.getBoundingClientRect().top < innerHeight,
      document.documentElement.scrollWidth,
    ]);
    expect(shown).toEqual(['User', true, true, 360]);
  });

  test('keeps names as text', async () => {
    const odd = `"'><b id="made">&amp;`;
    const { page, events } = await open([oddlyNamed(odd)]);
    expect((await rowsOf(page))[0]).toBe(`${odd}.${odd} ○never seen`);
    expect([await page.locator('#made').count(), events]).toEqual([0, []]);
  });
});
