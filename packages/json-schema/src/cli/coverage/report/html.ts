import { createHash } from 'node:crypto';
import { digits, plural } from '../../run/numbers';
import { type DocumentCoverage, type ResponseCoverage, type ResponseState, responseState } from '../coverage';
import { type Content, html, Markup } from './markup';
import { type FieldsView, fieldsView } from './page-fields';
import { startFilter } from './page-filter';
import { group, headline, MOST_UNFOLDED, mark, row, STATES } from './page-parts';
import { PAGE_STYLE } from './page-style';
import { byTag, type Operation, type Report, reportsOf } from './report';
import { HEADINGS, percentOf } from './words';

/** The legend has these only where there are some. */
const RARE: readonly ResponseState[] = ['drifted', 'unreadable'];

export function toHtml(documents: readonly DocumentCoverage[]): string {
  const script = `(${startFilter})()`;
  const reports = reportsOf(documents);
  const sections = reports.map((report, index) => {
    const fields = report.fields && fieldsView(report.fields, `fields-${index}`);
    return [documentSection(report, fields), fields?.markup ?? ''];
  });
  const hasFields = documents.some(({ fields }) => fields);
  const scriptHash = createHash('sha256').update(script).digest('base64');
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API coverage: ${reports.map(({ title }) => title).join(', ')}</title>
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

function documentSection(report: Report, fields: FieldsView | undefined): Markup {
  const { title, source, totals, operations, undocumented, unreadable } = report;
  const groups = byTag(operations);
  const open = operations.length <= MOST_UNFOLDED || groups.length === 1;
  const untagged = groups.length === 1 ? 'Operations' : HEADINGS.noTag;
  const states = (Object.keys(STATES) as ResponseState[]).filter((state) => totals[state] > 0 || !RARE.includes(state));
  const legend = states.map(
    (state) =>
      html`<li class="${state}"><i>${STATES[state].mark}</i> <b>${digits(totals[state])}</b> ${STATES[state].name}</li>`,
  );
  const onward =
    fields && html`<li class="onward"><a href="#${fields.id}">${percentOf(fields.share)} of fields covered</a></li>`;
  const rowsOf = (members: readonly Operation[]): Markup[] => members.map((one) => operationRow(one, fields));
  return html`<section>
<div class="totals">
${headline(title, `${source} · ${plural(operations.length, 'operation')}`, totals, 'response')}
<ul>${legend}${undocumented.length > 0 && html`<li class="undocumented"><i>!</i> <b>${digits(undocumented.length)}</b> undocumented</li>`}${onward ?? ''}</ul>
</div>
<div class="groups">
${groups.map(({ tag, members, totals }) => group(tag || untagged, rowsOf(members), totals, open))}
</div>
<div class="groups">
${group(HEADINGS.undocumented, undocumented.map(undocumentedRow))}
${group(HEADINGS.unreadable, unreadable.map(unreadableRow))}
</div>
<p class="none" hidden>Nothing here matches the filter.</p>
</section>`;
}

function operationRow(operation: Operation, fields: FieldsView | undefined): Markup {
  const marks = operation.responses.map((response) => {
    const link = fields?.linkFrom(response);
    return link ? html`<a href="${link}">${responseMark(response)}</a>` : responseMark(response);
  });
  return pathRow(operation, marks);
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

function undocumentedRow(seen: Report['undocumented'][number]): Markup {
  const marks = html`<span class="status undocumented"><i>!</i>${seen.status}</span>`;
  return pathRow({ ...seen, summary: `Seen ${plural(seen.count, 'time')}` }, marks, seen.status);
}

const unreadableRow = (path: string): Markup => pathRow({ method: '?', path }, '');

const statusesOf = (responses: readonly ResponseCoverage[] = []): string =>
  responses.map((one) => one.status).join(' ');

function pathRow(operation: Partial<Operation>, marks: Content, statuses = statusesOf(operation.responses)): Markup {
  const { method = '', path = '', tags = [], summary = '', gaps } = operation;
  const parts = path.split(/(\{[^{}]*\})/).map((part, index) => (index % 2 === 1 ? html`<var>${part}</var>` : part));
  const content = html`<span class="method">${method}</span><span class="name"><code>${parts}</code> <small>${summary}</small></span><span class="statuses">${marks}</span>`;
  return row(content, [method, path, ...tags, summary].join(' '), statuses, statusesOf(gaps));
}
