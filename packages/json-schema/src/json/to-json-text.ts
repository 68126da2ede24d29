import { expandedSize } from './expanded-size';

const MOST_VALUES = 1_000_000;

/** A document as JSON, unless it cannot be written out, as when a tool has turned its `$ref`s into cycles. */
export function toJsonText(document: unknown): string | undefined {
  try {
    return expandedSize(document) > MOST_VALUES ? undefined : JSON.stringify(document);
  } catch {
    return undefined;
  }
}
