import { unlessThrown } from '@ratify/core/engine';

/** `undefined` if the text is not JSON. */
export function tryParseJson(text: string): unknown {
  return unlessThrown(() => JSON.parse(text));
}
