import { isObject } from '../json/is-json-object';
import type { Holds } from './keywords';
import { child, type Location } from './location';

/** The subschemas that a keyword holds. */
export function subschemas(keyword: Location, holds: Holds): Location[] {
  const { value } = keyword;
  if (holds === 'data' || value === undefined) return [];
  if (holds === 'map') return isObject(value) ? Object.keys(value).map((key) => child(keyword, key)) : [];
  return Array.isArray(value) ? Array.from(value, (_, index) => child(keyword, index)) : [keyword];
}
