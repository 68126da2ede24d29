import { assertConforms, coerce, conforms, integer, optional, sanitize, sanitizeInPlace, string } from '@ratify/core';
import { of, typeOf } from './exactly';

const body = of<unknown>();
if (conforms(body, { id: Number, role: ['a', 'b'], even: (n) => n % 2 === 0 })) {
  typeOf(body).is<{ id: number; role: 'a' | 'b'; even: unknown }>();
}

const parsed = JSON.parse('1');
if (conforms(parsed, { tags: [String] })) typeOf(parsed).is<{ tags: string[] }>();

const either = of<string | number>();
if (conforms(either, integer())) typeOf(either).is<number>();

// A string that fails a schema for strings is still a string.
const text = of<string>();
if (!conforms(text, string({ format: 'email' }))) typeOf(text).is<string>();

const asserted = of<unknown>();
assertConforms(asserted, [{ id: Number, note: optional(String) }]);
typeOf(asserted).is<{ id: number; note?: string | undefined }[]>();

typeOf(sanitize(body, { page: optional(coerce.integer(), { default: 1 }) })).is<{ page: number }>();
typeOf(sanitizeInPlace(body, { at: coerce.date() })).is<{ at: Date }>();

// @ts-expect-error
conforms(body, String, { extraKey: 'allow' });
