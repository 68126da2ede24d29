import { array, coerce, optional, schema } from '@ratify/core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import * as t from 'io-ts';
import * as s from 'superstruct';
import Type from 'typebox';
import { Compile } from 'typebox/compile';
import * as v from 'valibot';
import * as yup from 'yup';
import { z } from 'zod';
import { of, typeOf } from './exactly';
import { input, output } from './schema-types';

const mixed = schema({
  zod: z.string().transform((text) => text.length),
  valibot: [v.pipe(v.string(), v.transform(Number))],
  ark: array(type('string.numeric.parse')),
});
typeOf(input(mixed)).is<{ zod: string; valibot: string[]; ark: string[] }>();
typeOf(output(mixed)).is<{ zod: number; valibot: number[]; ark: number[] }>();

typeOf(input(z.object({ id: z.number() }))).is<{ id: number }>();
typeOf(input(v.object({ id: v.number() }))).is<{ id: number }>();
typeOf(input(type({ id: 'number' }))).is<{ id: number }>();
typeOf(input({ a: z.string().optional(), b: optional(v.number()) })).is<{
  a?: string | undefined;
  b?: number | undefined;
}>();
typeOf(output({ a: z.string().default('x') })).is<{ a: string }>();
typeOf(input({ a: z.any(), b: v.any() })).is<{ a: unknown; b: unknown }>();

const ours = schema({ page: coerce.integer() });
ours satisfies StandardSchemaV1<{ page: string | number }, { page: number }>;
ours satisfies StandardJSONSchemaV1<{ page: string | number }, { page: number }>;
typeOf(of<StandardSchemaV1.InferInput<typeof ours>>()).is<{ page: string | number }>();
typeOf(of<StandardSchemaV1.InferOutput<typeof ours>>()).is<{ page: number }>();

typeOf(input({ a: s.number() })).is<{ a: number }>();
typeOf(input({ a: t.string })).is<{ a: string }>();
const compiled = Compile(Type.Number());
typeOf(input({ a: compiled })).is<{ a: number }>();
typeOf(input({ a: yup.number().required() })).is<{ a: number }>();
