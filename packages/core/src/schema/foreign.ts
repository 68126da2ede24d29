import { cached } from '../values/collect';
import { isClass } from '../values/is-class';
import { isObject } from '../values/kind';
import { keyOfStep } from '../values/path';
import type { AsymmetricNode, Node, PredicateNode, StandardNode } from './node';
import { SchemaError } from './schema-error';

// Each library is known by its shape, as the core imports none of them.

interface Issue {
  readonly message: string;
  readonly path: readonly unknown[];
}

type Validate = (value: unknown) => { value: unknown } | { issues: Issue[] };

interface Yup {
  validateSync(value: unknown, options: object): unknown;
}

interface YupError extends Error {
  readonly path?: string;
  readonly inner?: readonly YupError[];
}

interface IoTsError {
  readonly message?: string;
  readonly context: readonly { readonly key: string; readonly type: { name: string; _tag?: string } }[];
}

interface IoTs {
  decode(value: unknown): { left?: readonly IoTsError[]; right?: unknown };
}

interface CompiledTypeBox {
  Check(value: unknown): boolean;
  Errors(value: unknown): Iterable<unknown>;
}

const bridges = /* @__PURE__ */ new WeakMap<object, Node>();

/** The node for a Standard Schema or an asymmetric matcher. */
export function standardOrMatcher(literal: object): Node | undefined {
  const schema = literal as StandardNode['schema'];
  if (isMethod(schema['~standard']?.validate)) return { kind: 'standard', schema };
  const matcher = literal as AsymmetricNode['matcher'];
  return isMethod(matcher.asymmetricMatch) ? { kind: 'asymmetric', matcher } : undefined;
}

/** Whether it is one of our schemas, another library's, or an asymmetric matcher. */
export function isAnySchema(value: unknown): boolean {
  return Object(value) === value && standardOrMatcher(value as object) !== undefined;
}

/** The node for an instance that is the schema of a library with no synchronous Standard Schema. */
export function bridge(instance: object): Node | undefined {
  const has = (...names: string[]): boolean =>
    names.every((name) => name in instance && typeof Reflect.get(instance, name) === 'function');
  const standard = (vendor: string, validate: Validate): Node =>
    cached(bridges, instance, (): Node => ({ kind: 'standard', schema: { '~standard': { vendor, validate } } }));

  if ('__isYupSchema__' in instance) return standard('yup', (value) => runYup(instance as object as Yup, value));
  if (has('validator', 'refiner', 'validate')) {
    return standard('superstruct', (value) => {
      const [error] = (instance as { validate(value: unknown): [{ failures(): Issue[] }?] }).validate(value);
      return error ? { issues: error.failures() } : { value };
    });
  }
  if (has('asDecoder', 'decode', 'is')) return standard('io-ts', (value) => runIoTs(instance as IoTs, value));
  if (has('Check', 'Errors')) return standard('typebox', (value) => runTypeBox(instance as CompiledTypeBox, value));
  if (has('test', 'and', 'or') && 'message' in instance) {
    const { test, message } = instance as { test: PredicateNode['test']; message: unknown };
    return { kind: 'predicate', test, name: String(message).replaceAll('"', "'") };
  }
  return undefined;
}

/** What to do with another library's schema that cannot run without that library, if this is one. */
export function wrapperAdvice(literal: object): string | undefined {
  if (typeof literal === 'function') {
    // One made by `Schema.Class` has instances, and stands for them as any class does.
    const isBare = Symbol.for('effect/Schema') in literal && !('identifier' in literal && 'extend' in literal);
    return isBare ? 'an Effect schema cannot run by itself. Wrap it in Schema.standardSchemaV1(…)' : undefined;
  }
  const isTypeBox =
    TYPEBOX_KIND in literal || ('~kind' in literal && !Object.prototype.propertyIsEnumerable.call(literal, '~kind'));
  return isTypeBox ? 'a TypeBox type is JSON Schema. Wrap it in jsonSchema(…), or compile it' : undefined;
}

const TYPEBOX_KIND = /* @__PURE__ */ Symbol.for('TypeBox.Kind');

/** In a literal such as `{ asymmetricMatch: String }`, the class is that key's schema, and not a method. */
function isMethod(member: unknown): boolean {
  return typeof member === 'function' && !isClass(member);
}

/** Yup's own Standard Schema is always asynchronous, and casts: it takes "1" for a number. */
function runYup(schema: Yup, value: unknown): ReturnType<Validate> {
  try {
    return { value: schema.validateSync(value, { strict: true, abortEarly: false }) };
  } catch (thrown) {
    const error = thrown as YupError;
    if (/returned a Promise during a synchronous/.test(error?.message)) {
      throw new SchemaError(
        'A Yup schema has an async test, but checks are synchronous. Await what it needs beforehand.',
      );
    }
    if (!Array.isArray(error?.inner)) throw error;
    const issues = (error.inner.length > 0 ? error.inner : [error]).map(({ message, path = '' }: YupError) => {
      const steps = [...path.matchAll(/\["(.*?)"]|[^.[\]]+/g)].map(([plain, quoted]) => quoted ?? plain);
      return { message, path: withIndexes(value, steps) };
    });
    return { issues };
  }
}

function runIoTs(codec: IoTs, value: unknown): ReturnType<Validate> {
  const { left, right } = codec.decode(value);
  if (!left) return { value: right };
  const issues = left.map(({ message, context }) => {
    // The members of a union or an intersection are steps of the context, but not of the value.
    const steps = context.filter(
      (_, at) => at > 0 && !/^(?:Union|Intersection)Type$/.test(context[at - 1].type._tag ?? ''),
    );
    const keys = steps.map(({ key }) => key);
    return { message: message ?? `expected ${context.at(-1)?.type.name}`, path: withIndexes(value, keys) };
  });
  return { issues };
}

function runTypeBox(validator: CompiledTypeBox, value: unknown): ReturnType<Validate> {
  if (validator.Check(value)) return { value };
  // Its versions give a list of errors, or the verdict and then that list.
  const errors = [...validator.Errors(value)].flat().filter(isObject) as Record<string, string>[];
  const issues = errors.map(({ message, path, instancePath = path }) => {
    const keys = instancePath.split('/').slice(1).map(keyOfStep);
    return { message, path: withIndexes(value, keys) };
  });
  return { issues };
}

/** A path that came as text, with its steps into arrays as numbers. */
function withIndexes(root: unknown, steps: readonly string[]): PropertyKey[] {
  let value = root;
  return steps.map((step) => {
    const key = Array.isArray(value) && /^\d+$/.test(step) ? Number(step) : step;
    value = isObject(value) ? Reflect.get(value, key) : undefined;
    return key;
  });
}
