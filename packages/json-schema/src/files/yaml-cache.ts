import { unlessThrown } from '@ratify/core/engine';
import { version } from '../../package.json';
import { findCache, hashOf, readEntry, writeEntry } from './cache-folder';
import { fromExactJson, toExactJson } from './exact-json';
import { parserVersion } from './parsers';

/** A smaller file is parsed about as quickly as it is looked up. */
export const FEWEST_BYTES = 16 * 1024;

/** A file whose aliases make it more than this many times as long is not kept. */
const MOST_GROWTH = 20;

/**
 * What `parse` makes of a YAML file. Each test file opens the document anew, and JSON is read many times as quickly,
 * so the result is kept on disk. A file that `parse` refuses is not kept, so its error is always made afresh.
 * The cache only saves time, so no fault of its own is an error.
 */
export function throughCache(bytes: Buffer, parse: () => unknown): unknown {
  const isWanted = bytes.length >= FEWEST_BYTES && !process.env.RATIFY_NO_CACHE;
  const cache = isWanted && unlessThrown(() => findCache(process.cwd()));
  const key =
    cache &&
    unlessThrown(() => hashOf(`${version} ${parserVersion('js-yaml')} ${parserVersion('js-yaml-4')}\n`, bytes));
  if (!cache || !key) return parse();
  const kept = unlessThrown(() => readEntry(cache, key));
  if (kept !== undefined) return fromExactJson(kept);
  const document = parse();
  if (document !== undefined)
    unlessThrown(() => writeEntry(cache, key, () => toExactJson(document, MOST_GROWTH * bytes.length)));
  return document;
}
