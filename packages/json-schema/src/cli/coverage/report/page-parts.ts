import { digits, plural } from '../../run/numbers';
import type { ResponseState, Share, Totals } from '../coverage';
import { type Content, html, type Markup } from './markup';
import { percentOf } from './words';

/** With more rows the groups start folded, so that the page opens as an overview. */
export const MOST_UNFOLDED = 100;

export const STATES: Record<ResponseState, { mark: string; name: string }> = {
  passed: { mark: '✓', name: 'covered' },
  drifted: { mark: '≈', name: 'covered only by accepted drift' },
  failed: { mark: '✕', name: 'failed' },
  unreadable: { mark: '?', name: 'with a schema that could not be read' },
  unchecked: { mark: '○', name: 'not checked' },
  ignored: { mark: '–', name: 'ignored' },
};

/** A share of fields is not split by state. */
function bar({ total, covered, passed = covered, drifted, failed, unreadable }: Share & Partial<Totals>): Markup {
  const spans = Object.entries({ passed, drifted, failed, unreadable }).map(
    ([state, count = 0]) =>
      count > 0 && html`<span class="${state}" style="width:${((count * 100) / total).toFixed(2)}%"></span>`,
  );
  return html`<span class="bar" aria-hidden="true">${spans}</span>`;
}

/** The lines at the top of a section. */
export function headline(title: string, subtitle: string, share: Share, noun: string): Markup {
  return html`<div><h2>${title}</h2><p>${subtitle}</p></div>
<div class="score"><strong>${percentOf(share)}</strong><p>${digits(share.covered)} of ${plural(share.total, noun)} covered</p></div>
${bar(share)}`;
}

/** Rows that fold under a name. With no `share`, it is a list of findings, which is left out when it is empty. */
export function group(name: string, rows: readonly Markup[], share?: Share, open = true, id?: string): Content {
  if (!share && rows.length === 0) return '';
  const figures = share
    ? html`<span class="count">${digits(share.covered)} of ${digits(share.total)}</span>${bar(share)}<b>${percentOf(share)}</b>`
    : '';
  return html`<details${id !== undefined && html` id="${id}"`}${open && ' open'}><summary><h3>${name}</h3>${figures}</summary><ul>\n${rows}</ul></details>\n`;
}

/** The filter searches `words`, and then `gaps` or `statuses`, as "Not covered" is ticked or not. */
export function row(content: Markup, words: string, statuses = '', gaps = ''): Markup {
  return html`<li data-words="${words}" data-statuses="${statuses}" data-gaps="${gaps}">${content}</li>\n`;
}

/** `label` says in words what the sign and the colour do. */
export function mark(state: ResponseState, content: Content, label: string): Markup {
  return html`<span class="status ${state}" role="img" aria-label="${label}" title="${label}"><i>${STATES[state].mark}</i>${content}</span>`;
}
