import { quote, reveal } from '@ratify/core/engine';
import { DEEPEST } from '../../snapshot/shape';
import type { ResponseKind } from '../../snapshot/snapshot-file';
import { distinct, groupBy } from '../run/lists';
import { digits, plural } from '../run/numbers';
import { listSection, type Paint } from '../run/paint';
import type { Finding, Review } from './review';

const MOST_PLACES = 3;
const MOST_ROWS = 10;

/** The list for a terminal. It is made from shapes, and so quotes no value. */
export function toSnapshotList(review: Review, paint: Paint): string {
  const { file, isFirst, changes, leaks, secretKeys, unchanged, unreached, emptyLists, tooDeep, wishes } = review;
  const added = changes.filter(({ at }) => !at).map(({ kind }) => kind);
  const changed = changes.filter(({ at }) => at);
  const rows = rowsOf(changed, changeName, paint);
  const totals = [
    paint(added.length > 0 ? 'red' : 'green', plural(added.length, 'new response')),
    paint(rows.length > 0 ? 'red' : 'green', plural(rows.length, 'change')),
    `${digits(unchanged)} unchanged`,
    ...(unreached.length > 0 ? [`${digits(unreached.length)} not reached`] : []),
  ];
  const secrets = rowsOf([...leaks, ...secretKeys], ({ what }) => what, paint);
  const lists = emptyLists.map((list) => placeName(list) + list.what);
  const deep = distinct(tooDeep.map(({ kind }) => withMediaType(kind)));
  const sections = {
    Changed: rows.flat(),
    'New responses': isFirst ? [] : added.map(withMediaType),
    'Server errors': isFirst ? added.filter(({ status }) => status >= 500).map(withMediaType) : [],
    "Keys with a secret's name, or a stack trace": secrets.flat(),
    'Not reached': firstOf(unreached.map(withMediaType), wishes.prune ? Infinity : MOST_ROWS),
    [`Not checked: the items of ${plural(lists.length, 'list')}, recorded only when empty`]: firstOf(lists),
    [`Not checked: ${plural(tooDeep.length, 'part')} more than ${DEEPEST} levels deep`]: firstOf(deep),
  };
  const top = ['', paint('bold', `API snapshot: ${reveal(file)}`), `  ${isFirst ? totals[0] : totals.join(', ')}`];
  return [...top, ...Object.entries(sections).flatMap(([heading, lines]) => listSection(paint, heading, lines))].join(
    '\n',
  );
}

/** Why `--accept` wrote nothing. */
export function leakRefusal({ file, leaks }: Review): string {
  const keys = distinct(leaks.map(({ what }) => quote(what)));
  return (
    `Responses in ${quote(file)} have gained ${keys.length > 1 ? 'the keys' : 'the key'} ${keys.join(', ')}, which may be a leak. ` +
    'Nothing was written. Mend the server. A key that holds nothing secret is taken in only with --allow-key and its name'
  );
}

export function writtenNote({ file, isFirst, changes, unreached, wishes }: Review): string {
  const count = (isNew: boolean): string =>
    digits(wishes.accept ? new Set(changes.filter(({ at }) => !at === isNew).map(({ kind }) => kind)).size : 0);
  if (isFirst) return `${reveal(file)}: ${count(true)} recorded. Read it, and commit it`;
  return `${reveal(file)}: ${count(true)} added, ${count(false)} rewritten, ${digits(wishes.prune ? unreached.length : 0)} removed`;
}

/** One change to a key is one row, in however many responses, and at whatever depth in each. */
const changeName = ({ at = '', what }: Finding): string => `${/[^/]*(?:\/\*)*$/.exec(at)?.[0]}: ${what}`;

/** A row for each name, with the places under it. The most widespread comes first. */
function rowsOf(findings: readonly Finding[], nameOfRow: (finding: Finding) => string, paint: Paint): string[][] {
  return [...groupBy(findings, nameOfRow)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([name, places]) => [reveal(name), ...firstOf(places.map(placeName)).map((at) => `  ${paint('dim', at)}`)]);
}

function firstOf(lines: readonly string[], most = MOST_PLACES): readonly string[] {
  return lines.length > most + 1 ? [...lines.slice(0, most), `and ${digits(lines.length - most)} more`] : lines;
}

const nameOf = ({ method, path, status }: ResponseKind): string => `${method} ${path} (${status})`;
const withMediaType = (kind: ResponseKind): string => reveal(`${nameOf(kind)}  ${kind.mediaType ?? 'no body'}`);
const placeName = ({ kind, at }: Finding): string => reveal(`${nameOf(kind)}  ${at}`);
