import { isJsonObject } from '../../json/is-json-object';
import { METHODS } from './object-kinds';
import { type Places, splitPlace } from './places';

/** What people call a place: `User.createdAt`, or `GET /users 200 items[].bio`. */
export function placeName(places: Places, place: string): string {
  if (!place.includes('#')) return place;
  const { file, keys } = splitPlace(place);
  const trail = places.trail(place);
  const words: string[] = [];
  let index = keys[0] === 'components' ? 1 : 0;
  if (keys[index] === 'schemas' || keys[index] === 'definitions')
    return withinSchema(keys[index + 1], keys.slice(index + 2));
  if (keys[0] === 'paths' && keys.length > 1) {
    const hasMethod = METHODS.includes(keys[2]);
    words.push(hasMethod ? `${keys[2].toUpperCase()} ${keys[1]}` : keys[1]);
    index = hasMethod ? 3 : 2;
  } else if (file !== '' && index === 0 && !NAME.test(keys[0] ?? '')) words.push(file.replace(/^.*\/|\.\w+$/g, ''));
  else if (file !== '' && index === 0 && isSchemaKey(keys[1])) return withinSchema(keys[0], keys.slice(1));

  for (; index < keys.length && !SCHEMA_STARTS.includes(keys[index]); index++) {
    const [key, next] = [keys[index], keys[index + 1]];
    const entry = trail[index + 2];
    if (key === 'parameters' && next !== undefined && next !== 'schema') {
      words.push(
        isJsonObject(entry) && entry.name !== undefined ? `${entry.in} parameter ${entry.name}` : `parameters[${next}]`,
      );
    } else if (key === 'headers' && next !== undefined) words.push(`header ${next}`);
    else if (key === 'content' && next !== undefined) words.push(...(next === 'application/json' ? [] : [next]));
    else if (key === 'responses' && next !== undefined) words.push(words.length > 0 ? next : `response ${next}`);
    else {
      if (key !== 'parameters') words.push(key === 'requestBody' ? 'request' : key);
      continue;
    }
    index++;
  }
  const isField = keys[index] === 'schema' || keys[index] === 'itemSchema';
  if (!isField) return withinSchema(words.join(' '), keys.slice(index));
  return [...words, withinSchema('', keys.slice(index + 1))].join(' ').trim();
}

/** No keyword starts with a capital, so in another file such a key is a name, and says more than the file's does. */
const NAME = /^[A-Z]/;

/** Whether the key below a name shows that to be a schema's, and not a response's or a parameter's. */
function isSchemaKey(key: string | undefined): boolean {
  return key === undefined || !['content', 'headers', 'schema'].includes(key);
}

const SCHEMA_STARTS = [
  'schema',
  'itemSchema',
  'properties',
  'items',
  'additionalProperties',
  'allOf',
  'anyOf',
  'oneOf',
];

function withinSchema(start: string, keys: readonly string[]): string {
  let name = start;
  const add = (word: string): void => {
    name += name === '' ? word : `.${word}`;
  };
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const isListed = /^\d+$/.test(keys[index + 1] ?? '');
    if (key === 'properties' && index + 1 < keys.length) add(keys[++index]);
    else if (key === 'allOf' && isListed) index++;
    else if (key === 'items' || key === 'prefixItems') name += `[${isListed ? keys[++index] : ''}]`;
    else if (isListed) add(`${key}[${keys[++index]}]`);
    else add(key === 'additionalProperties' ? '*' : key);
  }
  return name;
}
