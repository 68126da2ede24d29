import type { ExternalEngine } from '../check/foreign/external-engine';
import type { ExternalNode } from '../schema/node';
import { makeSchema } from './make-schema';
import type { Schema } from './types/schema';

/** A schema that another package's engine checks, and that the core words. */
export function externalSchema(
  parts: Omit<ExternalNode, 'kind' | 'engine'> & { readonly engine: ExternalEngine },
): Schema {
  return makeSchema({ ...parts, kind: 'external' });
}
