import { unlessThrown } from '@ratify/core/engine';

/** The base of a document that came from nowhere. */
export const NO_BASE = 'unnamed:///';

/** Splits a reference into an absolute URI and a decoded fragment. The URI is `undefined` if there can be none. */
export function resolveUri(reference: string, base: string): { uri: string | undefined; fragment: string } {
  const hash = reference.indexOf('#');
  const address = hash < 0 ? reference : reference.slice(0, hash);
  const fragment = hash < 0 ? '' : decode(reference.slice(hash + 1));
  if (address === '') return { uri: base, fragment };
  return { uri: URL.canParse(address, base) ? new URL(address, base).href : undefined, fragment };
}

/** Undoes percent-encoding. Text with a stray `%` was never encoded, and stays as it is. */
export function decode(text: string): string {
  return text.includes('%') ? (unlessThrown(() => decodeURIComponent(text)) ?? text) : text;
}

/** What a reference calls its target: `User` for `#/$defs/User` and for `models/User.yaml`. */
export function nameIn(reference: string): string | undefined {
  return decode(reference.slice(reference.lastIndexOf('/') + 1).replace(/^#|\.(?:json|ya?ml)#?$|#$/g, '')) || undefined;
}
