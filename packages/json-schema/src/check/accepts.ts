import { Check, Compile, type XSchema } from 'typebox/schema';
import { pooled, type Rule } from '../rules/rule';
import { type Json, NotJson, origins } from './json';
import { perRule } from './per-rule';
import { toValidatorSchema } from './to-validator-schema';

/** Generating code pays off only for a rule that is used this often. */
const USES_BEFORE_COMPILING = 50;
/** The validator needs many stack frames for each level of a value, so tall values are taken in stretches. */
const STRETCH = 12;

const schemaFor = toValidatorSchema(descend);

const validatorFor = perRule((rule) => {
  const schema = schemaFor(rule) as XSchema;
  let uses = 0;
  let compiled: { Check(value: unknown): boolean } | undefined;
  return (value: Json): boolean => {
    if (compiled) return compiled.Check(value);
    if (++uses === USES_BEFORE_COMPILING) {
      const validator = Compile(schema);
      if (validator.IsAccelerated()) compiled = validator;
    }
    return Check(schema, value);
  };
});

/** Thrown to unwind the stack, so that a part of the value can be settled first. */
class Postponed {
  constructor(
    readonly rule: Rule,
    readonly value: Json,
  ) {}
}

let levels = 0;

/** The validator's verdict on a part of a snapshot. Verdicts on nested containers are kept, so asking again is cheap. */
export function accepts(rule: Rule, value: Json): boolean {
  const outer = levels;
  const pending = [new Postponed(rule, value)];
  let verdict = false;
  try {
    for (let next = pending.at(-1); next; next = pending.at(-1)) {
      levels = 0;
      try {
        verdict = descend(next.rule, next.value);
        pending.pop();
      } catch (thrown) {
        if (!(thrown instanceof Postponed)) throw thrown;
        pending.push(thrown);
      }
    }
    return verdict;
  } finally {
    levels = outer;
  }
}

function descend(rule: Rule, value: Json): boolean {
  if (value instanceof NotJson) return !pooled(rule).some((part) => part.asserts);
  const origin = typeof value === 'object' && value !== null ? origins.get(value) : undefined;
  if (!origin || origin.height === 1) return validatorFor(rule)(value);
  const known = origin.verdicts?.get(rule);
  if (known !== undefined) return known;
  if (levels >= STRETCH && origin.height > STRETCH) throw new Postponed(rule, value);
  levels++;
  const verdict = validatorFor(rule)(value);
  levels--;
  origin.verdicts = (origin.verdicts ?? new Map()).set(rule, verdict);
  return verdict;
}
