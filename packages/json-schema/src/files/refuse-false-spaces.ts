import { FALSE_SPACE, falseSpace, LINE_END, syntaxError } from './syntax-error';

const ANYWHERE = new RegExp(FALSE_SPACE);

/** One word with a false space before it, after it, or after its colon. A sentence is let be. */
const SPOILT_KEY = new RegExp(
  `^(?:${FALSE_SPACE}\\s*(?:- )?[\\w$/{}.+-]+$|[\\w$/{}.+-]+:?${FALSE_SPACE}+$|[\\w$/{}.+-]+:${FALSE_SPACE})`,
);

/** In quotes, or after a key of its own, such a word was meant. */
const BEFORE_KEY = /(?:^[ -]*|[{,] *)$/;

/** What these hold is data or prose, where any text may stand. */
const FREE_TEXT = /^(?:x-.*|description|summary|title|examples?|default|enum|const|pattern)$/;

/**
 * YAML reads `type: string` with a no-break space as one piece of text, and an indented key with one as another key.
 * The keyword would then be lost without a word.
 */
export function refuseFalseSpaces(text: string, document: unknown, name: string): void {
  if (!ANYWHERE.test(text)) return;
  const lines = text.split(LINE_END).map((each) => (ANYWHERE.test(each) ? each : ''));
  for (const spoilt of new Set(spoiltWords(document))) {
    const [start] = spoilt.split(/(?<=:\s)/);
    const line = lines.findIndex((each) => each.includes(start) && BEFORE_KEY.test(each.slice(0, each.indexOf(start))));
    if (line < 0) continue;
    const offset = start.search(ANYWHERE);
    throw syntaxError(name, falseSpace(start[offset]), { text, line, column: lines[line].indexOf(start) + offset });
  }
}

function* spoiltWords(document: unknown): Generator<string> {
  const pending = new Map<unknown, boolean>([[document, false]]);
  for (const [value, hasNamesForKeys] of pending) {
    if (typeof value === 'string' && value.includes(':') && SPOILT_KEY.test(value)) yield value;
    if (typeof value !== 'object' || value === null) continue;
    for (const [key, held] of Object.entries(value)) {
      if (SPOILT_KEY.test(key)) yield key;
      if (hasNamesForKeys || !FREE_TEXT.test(key))
        pending.set(held, !hasNamesForKeys && /^(?:properties|responses)$/.test(key));
    }
  }
}
