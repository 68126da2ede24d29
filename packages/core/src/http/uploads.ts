// Clients turn an upload into a stream and keep nothing of it, so `watch` has to see it before it is sent.

import { hasMethods } from '../values/client-marks';
import { isObject } from '../values/kind';
import { ByteLog } from './byte-log';
import { SENT } from './capture';
import type { Foreign } from './clients/client';

/**
 * Has a form of the form-data package, which superagent uses and which axios, got and `inject` take, keep a copy of what
 * it sends. It is an old-style stream, so listening does not start it.
 */
export function tapForm(form: Foreign): void {
  if (!hasMethods(form, 'getBoundary') || !('pauseStreams' in form) || SENT in form) return;
  const log = new ByteLog();
  let bytes: Uint8Array | undefined;
  form.on('data', (chunk: unknown) => log.add(chunk));
  form.on('end', () => (bytes = log.bytes()));
  Object.defineProperty(form, SENT, { value: () => bytes && { bytes } });
}

/** A standard `FormData` as it is now, since the caller may go on to change it. `undefined` for any other value. */
export function copyOfForm(form: Foreign): FormData | undefined {
  if (!hasMethods(form, 'getAll', 'append') || 'sort' in form) return undefined;
  const copy = new form.constructor();
  for (const [name, value] of form) copy.append(name, value);
  return copy;
}

/** Looks for a form among the arguments of a call: by itself, or where a client's options have it. */
export function uploadIn(args: readonly Foreign[]): FormData | undefined {
  // Some implementations of `Request` make their body only when it is asked for.
  const options: Foreign[] = args.filter((each) => isObject(each) && !('clone' in each));
  const held = options.flatMap((each) => [each, each.data, each.body, each.payload, each.multipart]);
  held.forEach(tapForm);
  return held.map(copyOfForm).find(Boolean);
}
