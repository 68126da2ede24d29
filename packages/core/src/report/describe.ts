import { constantsOf } from '../check/union/union-plan';
import { admittedTypes } from '../check/walk/admits';
import { anyOfNode, FEW_MEMBERS, negatedBy } from '../schema/build';
import { patternOfHole } from '../schema/holes';
import { mayBeMissing, tupleLengths } from '../schema/may-be-missing';
import type { AllOfNode, Bounds, ByKind, Lengths, Node, ObjectNode, PredicateNode, StringNode } from '../schema/node';
import { resolve } from '../schema/resolve';
import { unwrap } from '../schema/unwrap';
import type { Coercion } from '../values/coercions';
import { className } from '../values/kind';
import { show, showKey } from '../values/show';
import { clip, quote, reveal } from '../values/text';
import { count, list } from './phrases';
import { boundsOf } from './print';
import { printMatcher } from './print-value';

/** What to put after "expected". `key` is where the value stands. */
export function describe(node: Node, key?: unknown): string {
  return (DESCRIPTIONS[node.kind] as (node: Node, key: unknown) => string)(node, key);
}

/** The value itself, and the text that may stand for it. */
const COERCED: Record<Coercion, [string, string]> = {
  integer: ['an integer', 'its digits as text'],
  number: ['a number', 'its digits as text'],
  boolean: ['a boolean', 'the text "true" or "false"'],
  date: ['a Date', 'an ISO 8601 date, or date and time with a zone'],
  epochSeconds: ['a number of seconds since 1970', 'its digits as text'],
  url: ['a URL', 'an absolute URL as text'],
  regexp: ['a RegExp', 'its source as text'],
};

const inner = (node: { readonly inner: Node }, key: unknown): string => describe(node.inner, key);

const DESCRIPTIONS: ByKind<[key: unknown], string> = {
  anything: () => 'any value',
  absent: () => 'null or nothing',
  const: (node) => show(node.value),
  same: (node) =>
    show(node.value) + (node.floatTolerance ? ` within a relative tolerance of ${node.floatTolerance}` : ''),
  type: (node) => node.type,
  instance: (node) => reveal(className(node.of)) || 'an instance of an unnamed class',
  pattern: (node) => `a string matching ${show(node.regexp)}`,
  string: describeString,
  number: (node) => (node.integer ? 'an integer' : 'a number') + describeBounds(node.bounds),
  range: ({ min, max }) => {
    const type = typeof (min ?? max);
    return `a ${type === 'object' ? 'date' : type}${describeBounds({ min, max })}`;
  },
  coerce: (node) => `${COERCED[node.to][0]}${describeBounds(boundsOf(node))} (or ${COERCED[node.to][1]})`,
  array: () => 'an array',
  tuple: (node) => {
    const size = describeLengths(tupleLengths(node), 'item');
    return node.items.length === 0 && !node.rest ? 'an empty array' : size ? `an array of ${size}` : 'an array';
  },
  unordered: () => 'an array',
  object: (node) => (node.isMap ? 'a Map' : 'an object'),
  record: () => 'an object',
  anyOf: describeAlternatives,
  nullable: describeAlternatives,
  allOf: describeAll,
  not: (node, key) => describeNegation(negatedBy(node), key),
  lazy: (node, key) => describe(resolve(node), key),
  optional: inner,
  example: inner,
  transform: inner,
  doc: inner,
  message: inner,
  options: inner,
  predicate: (node, key) => `a value that passes ${namePredicate(node, key)}`,
  rules: () => 'a value that passes its rules',
  asymmetric: (node) => printMatcher(node.matcher),
  standard: (node) => `a value that the ${reveal(String(node.schema['~standard'].vendor))} schema accepts`,
  external: (node) => node.label,
};

/** A function written in place takes its key as its name, which says nothing. Its source would change with the compiler. */
function namePredicate({ name, test }: PredicateNode, key: unknown): string {
  if (name !== undefined) return `the rule ${show(name)}`;
  return test.name && test.name !== key ? reveal(clip(String(test.name), 60)) : 'the predicate';
}

function describeNegation(negated: Node, key: unknown): string {
  const [wanted] = negated.kind === 'example' && negated.helper === 'contains' ? alternatives(negated) : [];
  if (wanted?.kind === 'unordered') return `an array that lacks ${list(wanted.items, 'or', brief)}`;
  return `anything but ${describeBranch(negated, key)}`;
}

function describeAll(node: AllOfNode, key: unknown): string {
  const possible = admittedTypes(node);
  // An alternative that the other members rule out is no part of what is expected.
  const texts = node.members.map((member) => {
    const left = alternatives(member).filter((branch) => possible === 0 || admittedTypes(branch) & possible);
    return describe(left.length === 1 ? left[0] : anyOfNode(left), key);
  });
  return list([...new Set(texts)], 'and', String);
}

function describeString(node: StringNode): string {
  const size = describeLengths(node, 'character');
  const format = node.format ? ` in ${quote(node.format)} format` : '';
  const pattern = node.pattern ? ` matching ${show(node.pattern)}` : '';
  return `a ${node.nonBlank ? 'non-blank ' : ''}string${size && ` of ${size}`}${format}${pattern}`;
}

export function describeLengths({ length, minLength, maxLength }: Lengths, unit: string): string {
  if (length !== undefined) return length === 0 ? `no ${unit}s` : count(length, unit);
  if (maxLength === undefined) return minLength ? `at least ${count(minLength, unit)}` : '';
  if (minLength === maxLength) return describeLengths({ length: maxLength }, unit);
  return minLength ? `${minLength} to ${maxLength} ${unit}s` : `at most ${count(maxLength, unit)}`;
}

function describeBounds({ min, max, greaterThan, lessThan, multipleOf }: { [Name in keyof Bounds]: unknown }): string {
  const parts = [
    min !== undefined && (max === undefined ? `no less than ${show(min)}` : `from ${show(min)} to ${show(max)}`),
    greaterThan !== undefined && `greater than ${greaterThan}`,
    max !== undefined && min === undefined && `no more than ${show(max)}`,
    lessThan !== undefined && `less than ${lessThan}`,
    multipleOf !== undefined && `divisible by ${multipleOf}`,
  ].filter(Boolean);
  return parts.length === 0 ? '' : ` ${parts.join(' and ')}`;
}

/** The words for long enums, which many faults may share. */
const ofLongUnions = /* @__PURE__ */ new WeakMap<Node, string>();

function describeAlternatives(node: Node, key: unknown): string {
  const known = ofLongUnions.get(node);
  if (known !== undefined) return known;
  // Pooling an optional object with a required one makes a branch that takes nothing.
  const all = alternatives(node);
  const possible = all.filter((branch) => branch.kind !== 'allOf' || admittedTypes(branch) !== 0);
  const branches = possible.length > 0 ? possible : all;
  const detailed = branches.filter((branch) => typeof shape(branch) === 'string').length > 1;
  const texts = branches.map((branch) => (detailed ? describeBranch(branch, key) : describe(branch, key)));
  const text = list([...new Set(texts)], 'or', String);
  // The words for a predicate depend on its key.
  if (branches.length > FEW_MEMBERS && branches.every((branch) => isSimple(branch) && branch.kind !== 'predicate'))
    ofLongUnions.set(node, text);
  return text;
}

function alternatives(node: Node): Node[] {
  const bare = patternOfHole(unwrap(node)) ?? unwrap(node);
  if (bare.kind === 'nullable') return [...alternatives(bare.inner), { kind: 'const', value: null }];
  return bare.kind === 'anyOf' ? bare.members.flatMap(alternatives) : [bare];
}

/** Among other containers, "an object" would not tell one from the next. */
function describeBranch(node: Node, key: unknown): string {
  return shape(unwrap(node)) ?? describe(node, key);
}

/** A part of a container. It looks no further in, as a recursive schema has no end. */
function brief(item: Node): string {
  const say = (node: Node): string => (node.kind === 'object' ? outline(node) : isSimple(node) ? describe(node) : '…');
  return clip([...new Set(alternatives(item).map(say))].join(' or '), 60);
}

function isSimple(node: Node): boolean {
  return !('inner' in node || 'members' in node);
}

function shape(node: Node): string | undefined {
  if (node.kind === 'object') return outline(node);
  if (node.kind === 'record') return `an object of ${brief(node.item)}`;
  if (node.kind === 'array') return `[${brief(node.item)}]`;
  if (node.kind !== 'tuple' && node.kind !== 'unordered') return undefined;
  if (node.items.length === 0 && (node.kind === 'tuple' || !node.rest)) return '[]';
  return `${node.kind}([${node.items.slice(0, 4).map(brief).join(', ')}${node.items.length > 4 ? ', …' : ''}])`;
}

/** An object's first few keys, with the schemas that are short to say. */
function outline({ fields, isMap }: ObjectNode): string {
  const parts = fields.slice(0, 4).map(({ key, node }) => {
    const bare = unwrap(node);
    const name = showKey(key) + (mayBeMissing(node) ? '?' : '');
    return bare.kind === 'type' || constantsOf(bare)?.length === 1 ? `${name}: ${describe(bare)}` : name;
  });
  if (fields.length > 4) parts.push('…');
  return (isMap ? 'Map ' : '') + (parts.length === 0 ? '{}' : `{ ${parts.join(', ')} }`);
}
