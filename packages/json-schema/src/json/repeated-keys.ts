import { limitDepth, type Path } from '@ratify/core/engine';
import { tryParseJson } from './try-parse-json';

/** An object or an array that is still open, and the key or index that is being read in it. */
type Open = { step: string; readonly counts: Map<string, number> } | { step: number; readonly counts?: undefined };

/** An escape, a quote or a mark of structure. A pattern for a whole string could overflow the stack on a long one. */
const TOKEN = /\\.|["{}[\],:]/g;

/** The path of each key that some JSON has more than once in one object. `JSON.parse` keeps only the last. */
export function* repeatedKeys(json: string): Generator<Path> {
  const open: Open[] = [];
  let stringStart: number | undefined;
  let lastString = '';
  for (const { 0: token, index } of json.matchAll(TOKEN)) {
    const inner = open.at(-1);
    if (stringStart !== undefined) {
      if (token !== '"') continue;
      lastString = json.slice(stringStart, index + 1);
      stringStart = undefined;
    } else if (token === '"') stringStart = index;
    else if (token === '{') open.push({ step: '', counts: new Map() });
    else if (token === '[') open.push({ step: 0 });
    else if (token === '}' || token === ']') open.pop();
    else if (token === ',' && inner && !inner.counts) inner.step++;
    else if (token === ':' && inner?.counts) {
      inner.step = keyIn(lastString);
      const count = (inner.counts.get(inner.step) ?? 0) + 1;
      inner.counts.set(inner.step, count);
      if (count !== 2) continue;
      limitDepth(open.length);
      yield open.map(({ step }) => step);
    }
  }
}

function keyIn(written: string): string {
  return written.includes('\\') ? String(tryParseJson(written) ?? written) : written.slice(1, -1);
}
