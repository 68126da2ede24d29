import { digits } from '../../run/numbers';
import type { ResponseState, Share } from '../coverage';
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

/** How many of a total are in each state that a bar shows. */
export type BarParts = Partial<Record<ResponseState, number>>;

export function bar(total: number, parts: BarParts): Markup {
  const spans = Object.entries(parts).map(
    ([state, count]) =>
      count > 0 && html`<span class="${state}" style="width:${((count * 100) / total).toFixed(2)}%"></span>`,
  );
  return html`<span class="bar" aria-hidden="true">${spans}</span>`;
}

export function figures(share: Share, parts: BarParts = { passed: share.covered }): Markup {
  return html`<span class="count">${digits(share.covered)} of ${digits(share.total)}</span>${bar(share.total, parts)}<b>${percentOf(share)}</b>`;
}

interface GroupOptions {
  readonly open: boolean;
  readonly figures?: Markup;
  readonly id?: string | undefined;
}

export function group(name: string, rows: readonly Markup[], { open, figures, id }: GroupOptions): Markup {
  return html`<details${id !== undefined && html` id="${id}"`}${open && ' open'}><summary><h3>${name}</h3>${figures ?? ''}</summary><ul>\n${rows}</ul></details>\n`;
}

/** What the filter searches: `words`, and then `gaps` or `statuses`, as "Not covered" is ticked or not. */
interface Searched {
  readonly words: string;
  readonly statuses?: string;
  readonly gaps?: string;
}

export function row({ words, statuses = '', gaps = '' }: Searched, content: Markup): Markup {
  return html`<li data-words="${words}" data-statuses="${statuses}" data-gaps="${gaps}">${content}</li>\n`;
}

/** `label` says in words what the sign and the colour do. */
export function mark(state: ResponseState, content: Content, label: string): Markup {
  return html`<span class="status ${state}" role="img" aria-label="${label}" title="${label}"><i>${STATES[state].mark}</i>${content}</span>`;
}
