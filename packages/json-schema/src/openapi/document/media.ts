import { show } from '@ratify/core/engine';
import { child, invalid, type Location } from '../../schema/link/location';
import { type ApiObject, isText } from './api-object';
import { ENCODING, ENCODINGS, MEDIA_TYPE } from './object-kinds';
import { isSchema, schemaField } from './schema-field';
import { type Style, styleOf } from './style';

/** One media type of a body. A field that the document leaves out has the value `undefined`. */
export interface Media {
  /** As written, such as `application/json; v=2` or `image/*`. */
  readonly type: string;
  readonly at: string;
  readonly schema: Location;
  readonly itemSchema: Location;
  /** By the name of a form's field. */
  readonly encoding: ReadonlyMap<string, Encoding>;
}

/** How one field of a form is written. */
export interface Encoding {
  readonly style: Style;
  /** The document gives it that style, which sets `types` aside. */
  readonly isStyled: boolean;
  /** The media types that its `contentType` lists. */
  readonly types: readonly string[];
  /** A field of Swagger's may be sent empty in place of being left out. */
  readonly mayBeEmpty?: boolean;
}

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
      fields.encoding ??= encodingsIn(open());
      return fields.encoding;
    },
  };
}

/** An entry of `encoding`, or a `formData` parameter of Swagger's. */
export function encodingOf(object: ApiObject): Encoding {
  const written = object.field('contentType', isText);
  const types = [written.value ?? []].flat();
  if (!types.every(isText)) throw invalid(written, `expected a media type, got ${show(written.value)}`);
  const { style, explode, allowReserved, type } = object.fields;
  return {
    style: styleOf(object, true),
    isStyled: (style ?? explode ?? allowReserved ?? type) !== undefined,
    types:
      types.join() === ''
        ? []
        : types
            .join()
            .split(',')
            .map((one) => one.trim()),
    mayBeEmpty: object.flag('allowEmptyValue') && !object.flag('required'),
  };
}

function encodingsIn(media: ApiObject): Media['encoding'] {
  const entries = media.map('encoding', ENCODINGS);
  return new Map(Object.keys(entries.fields).map((name) => [name, encodingOf(entries.map(name, ENCODING))]));
}
