// An ordinary suite, which knows nothing of Ratify.
import request from 'supertest';
import { expect, test } from 'vitest';
import { app } from './app.js';

test('lists the users', async () => {
  const { body } = await request(app).get('/users').expect(200);
  expect(body).toHaveLength(2);
});

test('gives one user', async () => {
  const { body } = await request(app).get('/users/1').expect(200);
  expect(body.name).toBe('Ada');
});

test('says that there is no such user', async () => {
  await request(app).get('/users/99').expect(404);
});
