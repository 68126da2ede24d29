import { limitDepth, unlessThrown } from '@ratify/core/engine';

const MOST_VALUES = 1_000_000;

/** What is left of some room once a value is written out. It stops counting when there is none. */
function roomAfter(value: unknown, room: number, depth: number): number {
  let left = room - 1;
  if (typeof value !== 'object' || value === null || left < 0) return left;
  limitDepth(depth);
  if (Array.isArray(value)) for (const item of value) left = roomAfter(item, left, depth + 1);
  else for (const key in value) left = roomAfter((value as Record<string, unknown>)[key], left, depth + 1);
  return left;
}

/** A document as JSON, unless it cannot be written out, as when a tool has turned its `$ref`s into cycles. */
export function toJsonText(document: unknown): string | undefined {
  return unlessThrown(() => (roomAfter(document, MOST_VALUES, 0) < 0 ? undefined : JSON.stringify(document)));
}
