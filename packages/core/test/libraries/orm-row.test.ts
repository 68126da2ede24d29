import { ratify } from '@ratify/core';
import { externalSchema, isOrmRow } from '@ratify/core/engine';
import mongoose from 'mongoose';
import { expect, test } from 'vitest';

test("another package's engine can give the line that a literal gives for an ORM's row", () => {
  const user = new (mongoose.model('User', new mongoose.Schema({ name: String })))({ name: 'Ada' });
  const check = (value, { faults }) => {
    if (isOrmRow(value)) faults?.breaks([], value, { code: 'type', keyword: 'ormRow' });
    return !isOrmRow(value);
  };
  const external = externalSchema({ engine: { check }, source: 'rows', label: 'rows', identity: 0 });
  expect(ratify(user, external).mismatches).toEqual(ratify(user, { name: String }).mismatches);
  expect(ratify(user.toJSON(), external).valid).toBe(true);
});
