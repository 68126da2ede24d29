import { type MediaType, parseMediaType } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { child, type Location } from '../../schema/link/location';
import { covers, mediaName } from '../document/choose-media';
import type { EncodingFault, SentField } from './fields';
import { statesStyle } from './style';

const ANY_BYTES = 'application/octet-stream';

/** The parts of a multipart form whose media type is none of those that `encoding` lists for them. */
export function wrongPartTypes(fields: readonly SentField[], encoding: Location): EncodingFault[] {
  return fields.flatMap((field) => {
    const sent = tellingType(field);
    // The items of a list may be sent as `photos[]`.
    const name = child(encoding, field.name).value ? field.name : field.name.replace(/\[\d*\]$/, '');
    const stated = child(encoding, name).value;
    if (!sent || !isJsonObject(stated) || typeof stated.contentType !== 'string' || statesStyle(stated)) return [];
    const documented = stated.contentType.split(',').map((type) => type.trim());
    if (documented.some((type) => type === ANY_BYTES || covers(type, sent))) return [];
    return { name, actual: mediaName(sent), problem: { code: 'value', keyword: 'partType', documented } };
  });
}

/** A client that does not know a part's type writes the default: bytes for a file, and plain text for any other. */
function tellingType({ type, value }: SentField): MediaType | undefined {
  const sent = type ? parseMediaType(type) : undefined;
  return sent?.essence === (typeof value === 'string' ? 'text/plain' : ANY_BYTES) ? undefined : sent;
}
