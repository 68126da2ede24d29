import { assertConforms } from '@ratify/core';
import { assertCallsConformed, httpResponse, type ResponseData, readResponse, watch } from '@ratify/core/http';
import axios from 'axios';
import got from 'got';
import { Hono } from 'hono';
import type { APIRequestContext } from 'playwright-core';
import request from 'supertest';
import { of, typeOf } from '../../../packages/core/test/types/exactly';

const found = httpResponse({ status: 200, body: { id: Number } });

const fromSupertest = await request('').get('/');
assertConforms(fromSupertest, found);
typeOf(fromSupertest.body).is<{ id: number }>();
typeOf(fromSupertest.status).is<number>();

const fromAxios = await axios.get('/');
assertConforms(fromAxios, found);
typeOf(fromAxios.data).is<{ id: number }>();

const data = await readResponse(fetch('/'));
assertConforms(data, httpResponse({ status: 200 }));
typeOf(data.body).is<unknown>();
assertConforms(data, found);
typeOf(data.body).is<{ id: number }>();

typeOf(data.headers).is<Record<string, string | readonly string[]>>();
typeOf((await readResponse(fetch('/'), new Request('/'))).url).is<string | undefined>();
// A runner's hook calls it with nothing, and a fixture of Playwright's with the test's errors.
assertCallsConformed satisfies () => void;
assertCallsConformed({ errors: [] });

// A project that emits declarations must be able to write this type down.
export const read = () => readResponse(fetch('/'));

export const written: ResponseData[] = [
  data,
  { status: 204 },
  { status: 200, url: new URL('/'), headers: new Headers(), request: { headers: [['a', 'b']] } },
  { status: 200, method: undefined, headers: { 'content-length': 2, etag: undefined }, body: new Uint8Array() },
];
export const etag: string | readonly string[] = written[0].headers.etag;

const untyped = of<unknown>();
assertConforms(untyped, found);
typeOf(untyped.body).is<{ id: number }>();

// These have a `body` that is not the parsed one.
const fromFetch = await watch(fetch)('/');
assertConforms(fromFetch, found);
typeOf(fromFetch).is<Response>();

const fromGot = await got('/');
assertConforms(fromGot, found);
typeOf(fromGot.body).is<string>();

const app = new Hono();
typeOf(watch(fetch, found)).is<typeof fetch>();
typeOf(watch(app.request)).is<typeof app.request>();
typeOf(watch(of<APIRequestContext>())).is<APIRequestContext>();

// @ts-expect-error
httpResponse({ stauts: 200 });
