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

const ALWAYS_DEEP = ['eql', 'eqls', 'containSubset'];
const DEEP_BY_FLAG = ['equal', 'equals', 'eq', 'members', 'oneOf', 'property', 'ownProperty', 'haveOwnProperty'];
const KEYS = ['key', 'keys'];
const INCLUDES = ['include', 'includes', 'contain', 'contains'];

/**
 * chai compares a `Schema` as data, so it differs from every value, and `.not.to.deep.equal(schema)` cannot fail. This
 * makes such an assertion throw. One whose value holds schemas too is a real comparison, and is left alone.
 */
export function guardChai({ Assertion, config, util: { flag } }: GuardedChai): void {
  function comparesContents(name: string, assertion: object, first: unknown): boolean {
    const readsKeys = KEYS.includes(name) || (INCLUDES.includes(name) && !isCollection(flag(assertion, 'object')));
    if (name === 'containSubset' || (readsKeys && isSchema(first))) return true;
    // An equality of the user's own may know how to run a schema.
    return !config.deepEqual && (ALWAYS_DEEP.includes(name) || flag(assertion, 'deep') === true);
  }

  const guard =
    (name: string): Wrap =>
    (original) =>
      function (...args) {
        const isNegatedComparison = flag(this, 'negate') && comparesContents(name, this, args[0]);
        if (isNegatedComparison && holdsSchema(args) && !holdsSchema(flag(this, 'object'))) {
          throw new SchemaError(
            `chai's ${name}() does not run a schema, so under .not it would pass for any value. ` +
              'Use .not.to.conformTo(schema) or .not.toConformToSchema(schema).',
          );
        }
        return original.apply(this, args);
      };

  for (const name of [...ALWAYS_DEEP, ...DEEP_BY_FLAG, ...KEYS]) {
    if (name in Assertion.prototype) Assertion.overwriteMethod(name, guard(name));
  }
  for (const name of INCLUDES) Assertion.overwriteChainableMethod(name, guard(name), (original) => original);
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
