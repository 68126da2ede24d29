import { isPlain } from '@ratify/core/engine';

export type JsonObject = Readonly<Record<string, unknown>>;

/** Whether a part of a document is a JSON object. */
export function isJsonObject(value: unknown): value is JsonObject {
  if (typeof value !== 'object' || value === null) return false;
  return Object.getPrototypeOf(value) === Object.prototype || isPlain(value);
}
