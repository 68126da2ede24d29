import { createHash } from 'node:crypto';
import { digits, plural } from '../../run/numbers';
import {
  byTag,
  type DocumentCoverage,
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
import { startFilter } from './page-filter';
import { PAGE_STYLE } from './page-style';
import { NO_TAG, percentOf, sourceOf, titleOf, UNREADABLE } from './words';

/** With more operations the groups start folded, so that the page opens as an overview. */
const MOST_UNFOLDED = 100;

const STATES: Record<ResponseState, { mark: string; name: string }> = {
  passed: { mark: '✓', name: 'covered' },
  drifted: { mark: '≈', name: 'covered only by accepted drift' },
  failed: { mark: '✕', name: 'failed' },
  unreadable: { mark: '?', name: 'with a schema that could not be read' },
  unchecked: { mark: '○', name: 'not checked' },
  ignored: { mark: '–', name: 'ignored' },
};

/** The legend has these only where there are some. */
const RARE: readonly ResponseState[] = ['drifted', 'unreadable'];

/** Markup, as against text. Whatever else is put into `html` is escaped. */
class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | readonly Content[];

function html(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(String.raw({ raw: parts }, ...contents.map(toSource)));
}

function toSource(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(toSource).join('');
  return content === false ? '' : String(content).replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);
}

export function toHtml(documents: readonly DocumentCoverage[]): string {
  const script = `(${startFilter})()`;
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
<input id="text" type="search" placeholder="Filter by path, tag or status" aria-label="Filter" autocomplete="off">
<label><input id="gaps" type="checkbox" autocomplete="off"> Not covered</label>
</search>
</header>
<main>
${documents.map((document) => documentSection(document, sourceOf(document, documents)))}
</main>
<footer>A response is covered once a value has conformed to it. Made by Ratify.</footer>
<script>${new Markup(script)}</script>
</html>
`.source;
}

function documentSection(document: DocumentCoverage, source: string): Markup {
  const { undocumented, unreadable = [] } = document;
  const totals = totalsOf(document.responses);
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
${bar(totals)}
<ul>${legend}${undocumented.length > 0 && html`<li class="undocumented"><i>!</i> <b>${digits(undocumented.length)}</b> undocumented</li>`}</ul>
</div>
<div class="groups">
${groups.map(([tag, members]) => tagGroup(tag || untagged, members, open))}
</div>
<div class="groups">
${undocumented.length > 0 && group('Seen, but not documented', undocumented.map(undocumentedRow), true)}
${unreadable.length > 0 && group(UNREADABLE, unreadable.map(unreadableRow), true)}
</div>
<p class="none" hidden>Nothing here matches the filter.</p>
</section>`;
}

function bar({ passed, drifted, failed, unreadable, total }: Totals): Markup {
  const part = (state: ResponseState, count: number): Content =>
    count > 0 && html`<span class="${state}" style="width:${((count * 100) / total).toFixed(2)}%"></span>`;
  return html`<span class="bar" aria-hidden="true">${part('passed', passed)}${part('drifted', drifted)}${part('failed', failed + unreadable)}</span>`;
}

function tagGroup(name: string, operations: readonly OperationCoverage[], open: boolean): Markup {
  const totals = totalsOf(operations.flatMap(({ responses }) => responses));
  const figures = html`<span class="count">${digits(totals.covered)} of ${digits(totals.total)}</span>${bar(totals)}<b>${percentOf(totals)}</b>`;
  return group(name, operations.map(operationRow), open, figures);
}

function group(name: string, rows: readonly Markup[], open: boolean, figures: Content = ''): Markup {
  return html`<details${open && ' open'}><summary><h3>${name}</h3>${figures}</summary><ul>\n${rows}</ul></details>\n`;
}

function operationRow(operation: OperationCoverage): Markup {
  const { responses } = operation;
  return row({ ...operation, gaps: responses.filter(isNotCovered) }, responses.map(responseMark));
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
  return html`<span class="status ${state}" role="img" aria-label="${label}" title="${label}"><i>${STATES[state].mark}</i>${status}${failures}</span>`;
}

function undocumentedRow(seen: Undocumented): Markup {
  const mark = html`<span class="status undocumented"><i>!</i>${seen.status}</span>`;
  return row({ ...seen, summary: `Seen ${plural(seen.count, 'time')}`, responses: [seen] }, mark);
}

function unreadableRow(path: string): Markup {
  return row({ method: '?', path }, '');
}

interface Row extends OperationName, Partial<Pick<OperationLabels, 'tags' | 'summary'>> {
  readonly responses?: readonly ResponseName[];
  readonly gaps?: readonly ResponseName[];
}

/** The `data-` attributes are what the filter searches. */
function row({ method, path, tags = [], summary = '', responses = [], gaps = [] }: Row, marks: Content): Markup {
  const statuses = (list: readonly ResponseName[]): string => list.map(({ status }) => status).join(' ');
  const parts = path.split(/(\{[^{}]*\})/).map((part, index) => (index % 2 === 1 ? html`<var>${part}</var>` : part));
  return html`<li data-words="${[method, path, ...tags, summary].join(' ')}" data-statuses="${statuses(responses)}" data-gaps="${statuses(gaps)}">
<span class="method">${method}</span><span class="name"><code>${parts}</code> <small>${summary}</small></span><span class="statuses">${marks}</span></li>
`;
}
