import { quote, reveal } from '@ratify/core/engine';
import type { ResponseKind } from '../../snapshot/snapshot-file';
import { groupBy } from '../run/group-by';
import { digits, plural } from '../run/numbers';
import type { Paint } from '../run/paint';
import type { PartChange } from './mend-schema';
import type { Change, Place, Review } from './review';

const MOST_PLACES = 3;
const MOST_ROWS = 10;

/** The list for a terminal. It is made from shapes, and so quotes no value. */
export function toSnapshotList(review: Review, paint: Paint): string {
  const { file, isFirst, changes, leaks, secretKeys, unchanged, unreached, emptyLists, wishes } = review;
  const added = changes.filter(({ part }) => !part).map(({ kind }) => kind);
  const rows = changeRows(changes, paint);
  const totals = [
    paint(added.length > 0 ? 'red' : 'green', plural(added.length, 'new response')),
    paint(rows.length > 0 ? 'red' : 'green', plural(rows.length, 'change')),
    `${digits(unchanged)} unchanged`,
    ...(unreached.length > 0 ? [`${digits(unreached.length)} not reached`] : []),
  ];
  const operations = new Set(added.map(({ method, path }) => `${method} ${path}`)).size;
  const summary = isFirst
    ? `${plural(added.length, 'new response')}, of ${plural(operations, 'operation')}`
    : totals.join(', ');
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [[`  ${paint('bold', heading)}`, ...lines.map((line) => `    ${line}`)].join('\n')] : [];
  return `\n${[
    `${paint('bold', `API snapshot: ${reveal(file)}`)}\n  ${summary}`,
    ...section('Changed', rows.flat()),
    ...section('New responses', isFirst ? [] : added.map(withMediaType)),
    ...section('Server errors', isFirst ? added.filter(({ status }) => status >= 500).map(withMediaType) : []),
    ...section("Keys with a secret's name, or a stack trace", keyRows([...leaks, ...secretKeys], paint)),
    ...section('Not reached', firstOf(unreached.map(withMediaType), wishes.prune ? Infinity : MOST_ROWS)),
    ...section(
      `Not checked: the items of ${plural(emptyLists.length, 'list')}, recorded only when empty`,
      firstOf(emptyLists.map(placeName), MOST_PLACES),
    ),
  ].join('\n\n')}`;
}

/** Why `--accept` wrote nothing. */
export function leakRefusal({ file, leaks }: Review): string {
  const keys = [...new Set(leaks.map(({ key }) => quote(key)))];
  return (
    `Responses in ${quote(file)} have gained ${keys.length > 1 ? 'the keys' : 'the key'} ${keys.join(', ')}, which may be a leak. ` +
    'Nothing was written. Mend the server. A key that holds nothing secret is taken in only with --allow-key and its name'
  );
}

export function writtenNote({ file, isFirst, changes, unreached, wishes }: Review): string {
  const count = (isNew: boolean): string =>
    digits(wishes.accept ? new Set(changes.filter(({ part }) => !part === isNew).map(({ kind }) => kind)).size : 0);
  if (isFirst) return `${reveal(file)}: ${count(true)} recorded. Read it, and commit it`;
  return `${reveal(file)}: ${count(true)} added, ${count(false)} rewritten, ${digits(wishes.prune ? unreached.length : 0)} removed`;
}

/** One change to a key is one row, in however many responses, and at whatever depth in each. */
function changeRows(changes: readonly Change[], paint: Paint): string[][] {
  const parts = changes.flatMap(({ kind, part }) => (part ? { kind, ...part } : []));
  const rowOf = ({ at, was, is }: PartChange): string => `${/[^/]*(?:\/\*)*$/.exec(at)?.[0]}: was ${was}, is ${is}`;
  const groups = [...groupBy(parts, rowOf)].sort(([, a], [, b]) => b.length - a.length);
  return groups.map(([row, places]) => withPlaces(row, places, paint));
}

function keyRows(keys: Review['leaks'], paint: Paint): string[] {
  return [...groupBy(keys, ({ key }) => key)].flatMap(([key, places]) => withPlaces(key, places, paint));
}

function withPlaces(row: string, places: readonly Place[], paint: Paint): string[] {
  return [reveal(row), ...firstOf(places.map(placeName), MOST_PLACES).map((line) => `  ${paint('dim', line)}`)];
}

function firstOf(lines: readonly string[], most: number): readonly string[] {
  return lines.length > most + 1 ? [...lines.slice(0, most), `and ${digits(lines.length - most)} more`] : lines;
}

const nameOf = ({ method, path, status }: ResponseKind): string => `${method} ${path} (${status})`;
const withMediaType = (kind: ResponseKind): string => reveal(`${nameOf(kind)}  ${kind.mediaType ?? 'no body'}`);
const placeName = ({ kind, at }: Place): string => reveal(`${nameOf(kind)}  ${at}`);
