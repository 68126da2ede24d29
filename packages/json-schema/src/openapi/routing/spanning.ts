// Path parameters whose values hold slashes. OpenAPI has no such thing, so documents mark them in many ways.

import type { JsonObject } from '../../json/is-json-object';
import { child } from '../../schema/link/location';
import type { ApiDocument } from '../document/api-document';
import type { PathItem } from '../document/path-item';
import { isWildcard, parametersOf } from './segments';

/** `{path+}`, `{+path}`, `{path*}`, `{**path}`, `{path=**}` and `{path:.*}`. */
const MARK = /^[+*]|[+*]$/;

/** `{path}*` is one more way to write `{path*}`. */
export function withMarksInside(template: string): string {
  return template.replace(/\}\*(?=[/?#]|$)/g, '*}');
}

/** Whether the document says that a segment of a template may stand for several. */
export function isMarkedLong(api: ApiDocument, item: PathItem, method: string, part: string): boolean {
  return (
    isWildcard(part) ||
    parametersOf(part).some((written) => {
      if (MARK.test(written)) return true;
      const described = parameterFields(api, item, method, written);
      const isFlagged = described['x-multi-segment'] || described['x-ms-skip-url-encoding'] || described.allowReserved;
      return isFlagged === true || described.format === 'path';
    })
  );
}

/** Whether a segment has a parameter that is free text, so that a slash in it is thinkable. */
export function mayHoldSlash(api: ApiDocument, item: PathItem, method: string, part: string): boolean {
  return parametersOf(part).some((written) => {
    const { type = 'string', format, enum: values } = parameterFields(api, item, method, written);
    return [type].flat().includes('string') && format === undefined && values === undefined;
  });
}

/** The fields of a path parameter and of its schema. */
function parameterFields(api: ApiDocument, item: PathItem, method: string, name: string): JsonObject {
  const parameter = item.pathParameter(method, name)?.object;
  return parameter ? { ...api.keywordsAt(child(parameter.location, 'schema')), ...parameter.fields } : {};
}
