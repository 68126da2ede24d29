import { createHash } from 'node:crypto';
import { digits, plural } from '../../run/numbers';
import {
  byTag,
  type DocumentCoverage,
  documentTotals,
  isNotCovered,
  type OperationCoverage,
  type OperationLabels,
  type OperationName,
  operationsOf,
  type ResponseCoverage,
  type ResponseName,
  type ResponseState,
  responseState,
  type Totals,
  totalsOf,
  type Undocumented,
} from '../coverage';
import { FieldCoverage } from '../fields/field-coverage';
import { type Content, html, Markup } from './markup';
import { FieldsView } from './page-fields';
import { startFilter } from './page-filter';
import { type BarParts, bar, figures, group, MOST_UNFOLDED, mark, row, STATES } from './page-parts';
import { PAGE_STYLE } from './page-style';
import { NO_TAG, percentOf, sourceOf, titleOf, UNREADABLE } from './words';

/** The legend has these only where there are some. */
const RARE: readonly ResponseState[] = ['drifted', 'unreadable'];

export function toHtml(documents: readonly DocumentCoverage[]): string {
  const script = `(${startFilter})()`;
  const sections = documents.map((document, index) => {
    const coverage = FieldCoverage.of(document);
    const fields = coverage && new FieldsView(coverage, `fields-${index}`);
    return [documentSection(document, sourceOf(document, documents), fields), fields?.toMarkup() ?? ''];
  });
  const hasFields = documents.some(({ fields }) => fields);
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API coverage: ${documents.map(titleOf).join(', ')}</title>
<style>${new Markup(PAGE_STYLE)}</style>
<header>
<h1>API coverage</h1>
<search hidden>
<output id="matches" aria-live="polite"></output>
<input id="text" type="search" placeholder="Filter by ${hasFields ? 'path, status or field' : 'path, tag or status'}" aria-label="Filter" autocomplete="off">
<label><input id="gaps" type="checkbox" autocomplete="off"> Not covered</label>
</search>
</header>
<main>
${sections}
</main>
<footer>A response is covered once a value has conformed to it${hasFields && ', and a field once a conforming body has held it'}. Made by Ratify.</footer>
<script>${new Markup(script)}</script>
</html>
`.source;
}

function documentSection(document: DocumentCoverage, source: string, fields: FieldsView | undefined): Markup {
  const { undocumented, unreadable = [] } = document;
  const totals = documentTotals(document);
  const operations = operationsOf(document);
  const groups = byTag(operations);
  const open = operations.length <= MOST_UNFOLDED || groups.length === 1;
  const untagged = groups.length === 1 ? 'Operations' : NO_TAG;
  const states = (Object.keys(STATES) as ResponseState[]).filter((state) => totals[state] > 0 || !RARE.includes(state));
  const legend = states.map(
    (state) =>
      html`<li class="${state}"><i>${STATES[state].mark}</i> <b>${digits(totals[state])}</b> ${STATES[state].name}</li>`,
  );
  return html`<section>
<div class="totals">
<div><h2>${titleOf(document)}</h2><p>${source} · ${plural(operations.length, 'operation')}</p></div>
<div class="score"><strong>${percentOf(totals)}</strong><p>${digits(totals.covered)} of ${plural(totals.total, 'response')} covered</p></div>
${bar(totals.total, barParts(totals))}
<ul>${legend}${undocumented.length > 0 && html`<li class="undocumented"><i>!</i> <b>${digits(undocumented.length)}</b> undocumented</li>`}${fields ? fieldsLink(fields) : ''}</ul>
</div>
<div class="groups">
${groups.map(([tag, members]) => tagGroup(tag || untagged, members, open, fields))}
</div>
<div class="groups">
${undocumented.length > 0 && group('Seen, but not documented', undocumented.map(undocumentedRow), { open: true })}
${unreadable.length > 0 && group(UNREADABLE, unreadable.map(unreadableRow), { open: true })}
</div>
<p class="none" hidden>Nothing here matches the filter.</p>
</section>`;
}

function fieldsLink({ id, coverage }: FieldsView): Markup {
  return html`<li class="onward"><a href="#${id}">${percentOf(coverage.share())} of fields covered</a></li>`;
}

function barParts({ passed, drifted, failed, unreadable }: Totals): BarParts {
  return { passed, drifted, failed, unreadable };
}

function tagGroup(name: string, operations: readonly OperationCoverage[], open: boolean, fields?: FieldsView): Markup {
  const totals = totalsOf(operations.flatMap(({ responses }) => responses));
  const rows = operations.map((operation) => operationRow(operation, fields));
  return group(name, rows, { open, figures: figures(totals, barParts(totals)) });
}

function operationRow(operation: OperationCoverage, fields: FieldsView | undefined): Markup {
  const { responses } = operation;
  const marks = responses.map((response) => {
    const link = fields?.linkFrom(response);
    return link ? html`<a href="${link}">${responseMark(response)}</a>` : responseMark(response);
  });
  return pathRow({ ...operation, gaps: responses.filter(isNotCovered) }, marks);
}

function responseMark(response: ResponseCoverage): Markup {
  const { status, passed, failed, drifted } = response;
  const state = responseState(response);
  const byDrift = drifted ? `, ${digits(drifted)} passed by accepted drift` : '';
  const counts =
    passed + failed > 0 || drifted ? ` (${digits(passed)} passed${byDrift}, ${digits(failed)} failed)` : '';
  const label = `${status}: ${STATES[state].name}${counts}`;
  // One pass covers a response, which must not hide that other values failed.
  const failures =
    (state === 'passed' || state === 'drifted') && failed > 0 && html` <em>${digits(failed)} failed</em>`;
  return mark(state, [status, failures], label);
}

function undocumentedRow(seen: Undocumented): Markup {
  const marks = html`<span class="status undocumented"><i>!</i>${seen.status}</span>`;
  return pathRow({ ...seen, summary: `Seen ${plural(seen.count, 'time')}`, responses: [seen] }, marks);
}

function unreadableRow(path: string): Markup {
  return pathRow({ method: '?', path }, '');
}

interface Row extends OperationName, Partial<Pick<OperationLabels, 'tags' | 'summary'>> {
  readonly responses?: readonly ResponseName[];
  readonly gaps?: readonly ResponseName[];
}

function pathRow({ method, path, tags = [], summary = '', responses = [], gaps = [] }: Row, marks: Content): Markup {
  const statuses = (list: readonly ResponseName[]): string => list.map(({ status }) => status).join(' ');
  const parts = path.split(/(\{[^{}]*\})/).map((part, index) => (index % 2 === 1 ? html`<var>${part}</var>` : part));
  const words = [method, path, ...tags, summary].join(' ');
  return row(
    { words, statuses: statuses(responses), gaps: statuses(gaps) },
    html`<span class="method">${method}</span><span class="name"><code>${parts}</code> <small>${summary}</small></span><span class="statuses">${marks}</span>`,
  );
}
