import { type MediaType, parseMediaType } from '@ratify/core/responses';
import { covers, mediaName } from '../document/choose-media';
import type { Media } from '../document/media';
import type { EncodingFault, SentField } from './fields';

const ANY_BYTES = 'application/octet-stream';

/** The parts of a multipart form whose media type is none of those that `encoding` lists for them. */
export function wrongPartTypes(fields: readonly SentField[], encoding: Media['encoding']): EncodingFault[] {
  return fields.flatMap((field) => {
    const sent = tellingType(field);
    // The items of a list may be sent as `photos[]`.
    const name = encoding.has(field.name) ? field.name : field.name.replace(/\[\d*\]$/, '');
    const { isStyled, types: documented = [] } = encoding.get(name) ?? {};
    if (!sent || isStyled || documented.length === 0) return [];
    if (documented.some((type) => type === ANY_BYTES || covers(type, sent))) return [];
    return { name, actual: mediaName(sent), problem: { code: 'value', keyword: 'partType', documented } };
  });
}

/** A client that does not know a part's type writes the default: bytes for a file, and plain text for any other. */
function tellingType({ type, value }: SentField): MediaType | undefined {
  const sent = type ? parseMediaType(type) : undefined;
  return sent?.essence === (typeof value === 'string' ? 'text/plain' : ANY_BYTES) ? undefined : sent;
}
