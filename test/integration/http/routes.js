import { gzipSync } from 'node:zlib';

const typed = (type, body, headers) => ({ body, headers: { 'content-type': type, ...headers } });

export const PNG = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0xff, 0x00]);
export const SESSION = 'sid=k3y-to-the-kingdom; Path=/';

const ada = { id: 7, name: 'Ada' };

/** What every server answers. `json` goes through the framework's own way of sending JSON, and `body` goes as it is. */
export const routes = {
  'GET /users/7': { json: ada, headers: { 'x-rate-limit': '10' } },
  'GET /users/8': { json: { id: '8', name: 'Bob' }, headers: { 'x-rate-limit': 'soon' } },
  'GET /users/9': { json: ada },
  'GET /users/10': typed('text/html', JSON.stringify(ada), { 'x-rate-limit': '10' }),
  'GET /users/11': { status: 500, ...typed('text/html', '<h1>Internal Server Error</h1>') },
  'GET /users/12': { status: 404, json: { title: 'No such user' } },
  'GET /users/13': typed('application/json', '{"id": 7,', { 'x-rate-limit': '10' }),
  'DELETE /users/7': { status: 204 },
  'GET /users': { json: [ada] },
  'GET /refused': { status: 400, json: { title: 'Bad request' } },
  'POST /users': { status: 201, json: ada },
  'POST /orders': { status: 303, headers: { location: '/users/7' } },
  'POST /logins': { status: 204, headers: { 'set-cookie': [SESSION, 'seen=Wed, 21 Oct 2026'] } },
  'POST /uploads': { status: 204 },
  'GET /private': { status: 204 },
  'GET /echo': { status: 401, json: { title: 'k3y-to-the-kingdom is not a token' } },
  'GET /versions/1': typed('application/json; charset=utf-8', '{"name":"Ada"}'),
  'GET /versions/2': typed('application/vnd.shop+json; v=2', '{"name":"Ada"}'),
  'GET /nothing': { status: 200 },
  'GET /null': typed('application/json', 'null'),
  'GET /json-string': typed('application/json', '"123"'),
  'GET /empty-string': typed('application/json', '""'),
  'GET /text': typed('text/plain; charset=utf-8', '123'),
  'GET /xml': typed('application/xml', '<name>Zoë</name>'),
  'GET /ndjson': typed('application/x-ndjson', '{"id":1}\n{"id":"2"}\n'),
  'GET /ndjson-of-one': typed('application/x-ndjson', '{"id":1}\n'),
  'GET /json-seq': typed('application/json-seq', '\x1e{"id":1}\n\x1e{"id":2}\n'),
  'GET /events': typed('text/event-stream', ': hello\n\nevent: tick\nid: 1\ndata: a\ndata: b\n\ndata: c\nretry: 5\n\n'),
  'GET /form': typed('application/x-www-form-urlencoded', 'name=Zo%C3%AB+B&tag=a&tag=b'),
  'GET /multipart': typed(
    'multipart/form-data; boundary=b',
    '--b\r\nContent-Disposition: form-data; name="name"\r\n\r\nAda\r\n--b--\r\n',
  ),
  'GET /gzip': typed('application/json', gzipSync('{"id":7}'), { 'content-encoding': 'gzip' }),
  'GET /latin-1': typed('text/plain; charset=iso-8859-1', Buffer.from('Zoë', 'latin1')),
  'GET /marked': typed('application/json', Buffer.from('\ufeff{"id":7}')),
  'GET /image': typed('image/png', PNG),
};
