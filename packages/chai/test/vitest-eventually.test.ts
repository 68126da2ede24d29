import chaiAsPromised from 'chai-as-promised';
import { chai, expect, test } from 'vitest';

test("Vitest's matcher does not judge the promise after .eventually", async () => {
  chai.use(chaiAsPromised);
  await import('@ratify/matchers/vitest');

  expect(() => expect(Promise.resolve(1)).not.eventually.toConformToSchema(Number)).toThrow(
    'toConformToSchema() cannot follow .eventually. Await the value first.',
  );
  expect(await Promise.resolve(1)).toConformToSchema(Number);
});
