import { patternOfHole } from '../../schema/holes';
import type { AllOfNode, ByKind, Node, TypeName } from '../../schema/node';
import { pool, poolingOf } from '../../schema/pool';
import { resolve } from '../../schema/resolve';
import { className, isJsonScalar, isPlain } from '../../values/kind';
import { LimitError } from '../../values/limit';
import { show } from '../../values/show';
import { unlessThrown } from '../../values/unless-thrown';
import { describeCoerced } from './coerced';
import { annotate, complement, enumKeywords, intersection, union } from './combine';
import { type ExportContext, unrepresentable } from './context';
import type { Keywords } from './drafts';
import { describeExternal } from './external';
import { describeArray, describeTuple, describeUnordered } from './lists';
import { describeNear, describeNumber } from './numbers';
import { describeObject, describeRecord } from './objects';
import { describeString } from './text';

const JSON_TYPES: readonly TypeName[] = ['String', 'Number', 'Boolean', 'Object', 'Array'];

function refuseNonJson(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (isJsonScalar(value) || Array.isArray(value) || isPlain(value)) return value;
  throw new TypeError('not JSON');
}

/** A copy of the value, or `undefined` if JSON cannot hold it as it is. */
function asJson(value: unknown): unknown {
  return unlessThrown(() => JSON.parse(JSON.stringify(value, refuseNonJson)));
}

function describeValue({ value }: { value: unknown }, context: ExportContext): Keywords {
  // Pooling spells `optional` as a union with `undefined`, which stands for no JSON value.
  if (value === undefined) return context.draft.not({});
  const json = asJson(value);
  if (json === undefined) return unrepresentable(`the value ${show(value)}`, context);
  return enumKeywords([json], context.draft);
}

/** A first line that stands alone is the title. */
function notesFrom(doc: string): Keywords {
  const text = doc.trim();
  const parts = /^(.+)(?:\r?\n\s*\n([\s\S]+))?$/.exec(text);
  return parts ? { title: parts[1].trim(), description: parts[2] } : { description: text || undefined };
}

/** A literal is compiled afresh each time a `lazy` gives it, so a lazy node is known by its function. */
const identify = (node: Node): unknown => (node.kind === 'lazy' ? node.get : node);

/** Each combination of the alternatives in an `allOf` has to be written out. */
const MOST_EXPORTED = 10_000;

function describePooled(node: AllOfNode, context: ExportContext): Keywords {
  if (poolingOf(node).combinations > MOST_EXPORTED) {
    throw new LimitError('toJsonSchema(): an allOf() goes past the limit of 10,000 combinations of alternatives');
  }
  const pooled = pool(node);
  if (pooled.kind !== 'allOf' || pool(pooled) !== pooled) return exportNode(pooled, context);
  const before = context.conversions.count;
  const members = pooled.members.map((member) => exportNode(member, context));
  // The other members judged the value as it came in, and say nothing of what it has become.
  if (context.conversions.count > before) return unrepresentable('the output of an allOf() that converts', context);
  return intersection(members, context.draft);
}

const DESCRIBE: ByKind<[ExportContext], Keywords> = {
  anything: () => ({}),
  absent: () => ({ type: 'null' }),
  const: describeValue,
  same: (node, context) => (Number.isFinite(node.value) ? describeNear(node, context) : describeValue(node, context)),
  type: ({ type }, context) =>
    JSON_TYPES.includes(type) ? { type: type.toLowerCase() } : unrepresentable(type, context),
  instance: ({ of }, context) => unrepresentable(`an instance of ${className(of) || 'a class'}`, context),
  pattern: ({ regexp }, context) => describeString({ pattern: regexp }, context),
  string: describeString,
  number: ({ integer, bounds }, context) => describeNumber(integer ? 'integer' : 'number', bounds, context),
  range({ min, max }, context) {
    const end = min ?? max;
    if (typeof end === 'number') return describeNumber('number', { min: min as number, max: max as number }, context);
    if (typeof end === 'string') return unrepresentable('a range of strings', context, { type: 'string' });
    return unrepresentable(`a range of ${typeof end === 'bigint' ? 'bigints' : 'dates'}`, context);
  },
  coerce: describeCoerced,
  array: describeArray,
  tuple: describeTuple,
  unordered: describeUnordered,
  object: describeObject,
  record: describeRecord,
  anyOf(node, context) {
    const members = node.members.slice(0, patternOfHole(node) && 1).map((member) => exportNode(member, context));
    return union(members, context.draft);
  },
  // Pooling looks through `lazy`, so a schema can come back to itself here without passing a lazy node.
  allOf: (node, context) =>
    context.definitions.recursive(['allOf', ...node.members.map(identify)], context, () =>
      describePooled(node, context),
    ),
  not: ({ inner }, context) =>
    complement(exportNode(inner, { ...context, side: 'input', negated: !context.negated }), context.draft),
  lazy: (node, context) => context.definitions.recursive([node.get], context, () => exportNode(resolve(node), context)),
  optional({ inner, fallback }, context) {
    const keywords = exportNode(inner, context);
    if (!fallback || context.side === 'output') return keywords;
    return annotate(keywords, { default: asJson(fallback.value) }, context.draft);
  },
  nullable: ({ inner }, context) => union([exportNode(inner, context), { type: 'null' }], context.draft),
  example: ({ inner }, context) => exportNode(inner, context),
  transform({ inner }, context) {
    if (context.side === 'input') return exportNode(inner, context);
    context.conversions.count++;
    return unrepresentable('the output of a transform', context);
  },
  doc: ({ inner, doc }, context) =>
    doc === false ? exportNode(inner, context) : annotate(exportNode(inner, context), notesFrom(doc), context.draft),
  message: ({ inner }, context) => exportNode(inner, context),
  options: ({ inner, options }, context) =>
    exportNode(inner, { ...context, options: { ...context.options, ...options } }),
  predicate: ({ name }, context) =>
    unrepresentable(name === undefined ? 'a predicate' : `the rule ${show(name)}`, context),
  rules: (_, context) => unrepresentable('a rule block', context),
  asymmetric: (_, context) => unrepresentable('an asymmetric matcher', context),
  // Their own exports leave out refinements without a word.
  standard: ({ schema }, context) => unrepresentable(`a schema from ${show(schema['~standard'].vendor)}`, context),
  external: describeExternal,
};

/** The JSON Schema keywords for a node. */
export function exportNode(node: Node, context: ExportContext): Keywords {
  return (DESCRIBE[node.kind] as (node: Node, context: ExportContext) => Keywords)(node, context);
}
