import assert from 'node:assert/strict';
import { ratify } from 'ratify-schema';
import { openApi } from 'ratify-schema/json-schema';

const responseWith = (body) => ({
  method: 'GET',
  url: '/orders',
  status: 200,
  headers: { 'content-type': 'application/json' },
  body,
});
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** A name with no digit, so that it does not look generated. */
const word = (index) =>
  String(index).replace(/\d/g, (digit) => ['an', 're', 'to', 'li', 'ma', 'se', 'no', 'de', 'ca', 'ti'][digit]);
const pathEntry = (at) => ({ at, in: 'response', rule: 'path', found: 'GET' });

/** Opens a small document with some entries, and checks responses that pass only by those. */
function passingBy(accepted, responses) {
  const content = { 'application/json': { schema: { $ref: '#/components/schemas/Empty' } } };
  const document = {
    openapi: '3.1.0',
    paths: { '/orders': { get: { responses: { 200: { content } } } } },
    components: { schemas: { Empty: { additionalProperties: false } } },
  };
  return () => {
    const api = openApi(document, { drift: { version: 1, accepted } });
    for (const response of responses) assert.equal(ratify(response, api).message, '');
  };
}

/** Cases for the growth benchmark. */
export const DRIFT_GROWTH = {
  'accepted paths': [
    300,
    (n) =>
      passingBy(
        times(n, (at) => pathEntry(`/${word(at)}/*`)),
        times(n, (at) => ({ ...responseWith({}), url: `/${word(at)}/7` })),
      ),
  ],
  'accepted keys at one place': [
    500,
    (n) =>
      passingBy(
        times(n, (at) => ({
          at: '#/components/schemas/Empty',
          in: 'response',
          rule: 'additionalProperties',
          found: word(at),
        })),
        [responseWith(Object.fromEntries(times(n, (at) => [word(at), at])))],
      ),
  ],
  'segments of an accepted path': [
    500,
    (n) => passingBy([pathEntry('/files'.repeat(n))], [{ ...responseWith({}), url: '/files'.repeat(n) }]),
  ],
};
