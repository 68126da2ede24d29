import { show } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { child, invalid, type Location } from '../../schema/link/location';
import type { ObjectLocation } from './api-document';
import { type ApiObject, isText } from './api-object';
import { ENCODING, ENCODINGS, MEDIA_TYPE } from './object-kinds';
import { isSchema, schemaField } from './schema-field';

/** One media type of a body. A field that the document leaves out has the value `undefined`. */
export interface Media {
  /** As written, such as `application/json; v=2` or `image/*`. */
  readonly type: string;
  readonly at: string;
  readonly schema: Location;
  readonly itemSchema: Location;
  readonly encoding: Location;
}

const COLLECTION_FORMATS = ['csv', 'ssv', 'tsv', 'pipes', 'multi'];

/** An entry of `content`. Each field is vetted when it is first read, so a mistake in one type does no harm to another. */
export function mediaIn(content: ApiObject, type: string): Media {
  const open = (): ApiObject => content.map(type, MEDIA_TYPE);
  const fields: { -readonly [Field in keyof Media]?: Media[Field] } = {};
  return {
    type,
    at: child(content.location, type).at,
    get schema() {
      fields.schema ??= schemaField(open());
      return fields.schema;
    },
    get itemSchema() {
      fields.itemSchema ??= open().field('itemSchema', isSchema);
      return fields.itemSchema;
    },
    get encoding() {
      fields.encoding ??= encodingOf(open());
      return fields.encoding;
    },
  };
}

/** For a media type that Ratify has made up from Swagger's fields. */
export function mediaOf(type: string, media: Location): Media {
  return {
    type,
    at: media.at,
    schema: child(media, 'schema'),
    itemSchema: child(media, 'itemSchema'),
    encoding: child(media, 'encoding'),
  };
}

/**
 * The fields of a parameter, a header or an entry of `encoding`, once those that say how it is written are vetted.
 * `isNamed` is for the places that hold `name=value`.
 */
export function styleFields(object: ApiObject, isNamed: boolean): ObjectLocation {
  const { fields, location } = object;
  const usual = isNamed ? 'form' : 'simple';
  if (fields.type === 'array' && fields.schema === undefined) {
    const format = object.field('collectionFormat', (value) => isText(value) && value !== 'csv' && !holdsLists(object));
    if (!COLLECTION_FORMATS.includes((format.value ?? 'csv') as string)) {
      throw invalid(format, `expected one of ${COLLECTION_FORMATS.join(', ')}, got ${show(format.value)}`);
    }
  }
  const style = object.field('style', (value) => isText(value) && value !== usual).value ?? usual;
  const explode = object.flag('explode', isNamed && (style === 'form' || style === 'cookie'));
  // Under `encoding` it matters whether `explode` is written at all.
  return { ...location, value: (fields.explode ?? undefined) === undefined ? fields : { ...fields, explode } };
}

/** The `items` of such a parameter rightly have a `collectionFormat` of their own. */
function holdsLists({ location }: ApiObject): boolean {
  return child(child(location, 'items'), 'type').value === 'array';
}

function encodingOf(media: ApiObject): Location {
  const encodings = media.map('encoding', ENCODINGS);
  if (!isJsonObject(encodings.location.value)) return encodings.location;
  const entries = Object.keys(encodings.fields).map((name) => {
    const entry = encodings.map(name, ENCODING);
    const type = entry.field('contentType', isText);
    const types = [type.value ?? []].flat();
    if (!types.every(isText)) throw invalid(type, `expected a media type, got ${show(type.value)}`);
    return [name, { ...styleFields(entry, true).value, contentType: types.join(', ') || undefined }];
  });
  return { ...encodings.location, value: Object.fromEntries(entries) };
}
