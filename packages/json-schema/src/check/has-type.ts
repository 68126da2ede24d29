import { Check, type XSchema } from 'typebox/schema';
import type { Rule } from '../rules/rule';
import type { Json } from './json';

/** Whether a value meets the `type` of this one rule. */
export function hasType({ own: { type } }: Rule, value: Json): boolean {
  return type === undefined || Check({ type } as XSchema, value);
}
