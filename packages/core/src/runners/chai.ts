import { NODE } from '../schema/brand';
import { SchemaError } from '../schema/schema-error';

type Method = (this: object, ...args: unknown[]) => unknown;
type Wrap = (original: Method) => Method;

/** The parts of chai that are used here, as the core does not depend on it. */
export interface GuardedChai {
  readonly config: { readonly deepEqual?: unknown };
  readonly util: { flag(assertion: object, name: string): unknown };
  readonly Assertion: {
    readonly prototype: object;
    overwriteMethod(name: string, wrap: Wrap): void;
    overwriteChainableMethod(name: string, wrapMethod: Wrap, wrapGetter: Wrap): void;
  };
}

const EQL = ['eql', 'eqls'];
const DEEP_BY_FLAG = ['equal', 'equals', 'eq', 'members', 'oneOf', 'property', 'ownProperty', 'haveOwnProperty'];
const KEYS = ['key', 'keys'];
const INCLUDES = ['include', 'includes', 'contain', 'contains'];

/**
 * chai compares a `Schema` as data, so it differs from every value, and `.not.to.deep.equal(schema)` cannot fail. This
 * makes such an assertion throw, and also one that reads a schema's keys, as `include` does. Where the value holds
 * schemas too, the comparison is a real one, and is left alone.
 */
export function guardChai({ Assertion, config, util: { flag } }: GuardedChai): void {
  function isUnchecked(name: string, assertion: object, args: unknown[]): boolean {
    const value = flag(assertion, 'object');
    const readsKeys = KEYS.includes(name) || (INCLUDES.includes(name) && !isCollection(value));
    if (readsKeys && isSchema(args[0])) return !holdsSchema(value);
    // An equality of the user's own may know how to run a schema.
    const usesEquality = !config.deepEqual && (EQL.includes(name) || flag(assertion, 'deep') === true);
    const isDeep = usesEquality || name === 'containSubset';
    return isDeep && flag(assertion, 'negate') === true && holdsSchema(args) && !holdsSchema(value);
  }

  function guard(name: string): Wrap {
    const refusal = `chai's ${name}() compares a schema as data, and does not run it. Use conformTo or toConformToSchema.`;
    return (original) =>
      function (...args) {
        whenSettled(this, flag, () => {
          if (isUnchecked(name, this, args)) throw new SchemaError(refusal);
        });
        return original.apply(this, args);
      };
  }

  for (const name of ['containSubset', ...EQL, ...DEEP_BY_FLAG, ...KEYS]) {
    if (name in Assertion.prototype) Assertion.overwriteMethod(name, guard(name));
  }
  for (const name of INCLUDES) Assertion.overwriteChainableMethod(name, guard(name), (original) => original);
}

/**
 * Runs a step of an assertion now, or after chai-as-promised's `.eventually`, once the value is there. That plugin makes
 * only the methods that came before it wait, so a later one has to wait inside one of those.
 */
export function whenSettled(assertion: object, flag: GuardedChai['util']['flag'], step: () => void): unknown {
  if (!flag(assertion, 'eventually')) return step();
  return (assertion as { satisfy(predicate: () => boolean): unknown }).satisfy(() => {
    step();
    return !flag(assertion, 'negate');
  });
}

function isSchema(value: unknown): boolean {
  return Object.hasOwn(Object(value), NODE);
}

function isCollection(value: unknown): boolean {
  return Array.isArray(value) || value instanceof Set || value instanceof Map || value instanceof WeakSet;
}

/** Whether there is a schema at any depth. No getter is run. */
function holdsSchema(root: unknown): boolean {
  const found = new Set([root]);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    if (isSchema(value)) return true;
    if (value instanceof Set || value instanceof Map) for (const item of value) found.add(item);
    for (const key of Reflect.ownKeys(value)) found.add(Object.getOwnPropertyDescriptor(value, key)?.value);
  }
  return false;
}
