import { groupBy } from '../../run/lists';
import { type DocumentCoverage, isNotCovered, operationKey, responseState, totalsOf } from '../coverage';
import { fieldCoverage } from '../fields/field-coverage';

/** What the terminal, the Markdown and the page all show of a document. */
export type Report = ReturnType<typeof reportsOf>[number];
export type Operation = ReturnType<typeof operationsOf>[number];

export function reportsOf(documents: readonly DocumentCoverage[]) {
  return documents.map((document) => {
    const { title, responses, undocumented, unreadable = [] } = document;
    const operations = operationsOf(document);
    return {
      title: title || 'Untitled',
      source: document.file ?? parsedName(document, documents),
      totals: totalsOf(responses, unreadable.length),
      fields: fieldCoverage(document),
      operations,
      notCovered: operations.filter(({ gaps }) => gaps.length > 0),
      drifted: operations.filter(({ drifted }) => drifted.length > 0),
      undocumented,
      unreadable,
    };
  });
}

function operationsOf(document: DocumentCoverage) {
  const labels = new Map(document.operations?.map((operation) => [operationKey(operation), operation]));
  return [...groupBy(document.responses, operationKey)].map(([key, responses]) => {
    const { tags = [], summary = '' } = labels.get(key) ?? {};
    const [{ method, path }] = responses;
    const drifted = responses.filter((response) => responseState(response) === 'drifted');
    return { method, path, tags, summary, responses, gaps: responses.filter(isNotCovered), drifted };
  });
}

/** Each operation is under its first tag only, so that the groups add up. Those without one come last, under `''`. */
export function byTag(operations: readonly Operation[]) {
  return [...groupBy(operations, ({ tags }) => tags[0] ?? '')]
    .sort(([a], [b]) => Number(a === '') - Number(b === '') || a.localeCompare(b, 'en'))
    .map(([tag, members]) => ({ tag, members, totals: totalsOf(members.flatMap(({ responses }) => responses)) }));
}

/** Parsed documents with one title are told apart by their digests. */
function parsedName(document: DocumentCoverage, all: readonly DocumentCoverage[]): string {
  const hasNamesake = all.some((other) => other !== document && other.file === null && other.title === document.title);
  return hasNamesake ? `parsed document ${document.digest?.slice(0, 7) ?? ''}`.trim() : 'parsed document';
}
