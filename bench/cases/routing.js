import { conforms } from 'ratify-schema';
import { openApi } from 'ratify-schema/json-schema';
import { race } from '../race.js';

/** Four paths that differ from the other groups' at the start, in the middle, and within a segment. */
const group = (index) => [
  `/things${index}`,
  `/things${index}/{id}`,
  `/owners/{owner}/things${index}/{id}`,
  `/jobs/{id}:step${index}`,
];

/** A check of a response with no body, which is nearly all finding its operation. It asks for the document's last paths. */
function checkAmong(count) {
  const templates = Array.from({ length: count / 4 }, (_, index) => group(index)).flat();
  const paths = Object.fromEntries(templates.map((template) => [template, { get: { responses: { 204: {} } } }]));
  const api = openApi({ openapi: '3.1.0', servers: [{ url: '/v1' }], paths });
  const responses = templates.slice(-8).map((template) => ({
    method: 'GET',
    url: `/v1${template.replace(/\{\w+\}/g, '42')}`,
    status: 204,
    headers: {},
  }));
  return (index) => conforms(responses[index], api);
}

export function routing() {
  return race({ '8 paths': checkAmong(8), '8,000 paths': checkAmong(8000) }, [0, 1, 2, 3, 4, 5, 6, 7]);
}
