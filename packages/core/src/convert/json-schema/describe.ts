import type { AllOfNode, ByKind, Node, TypeName } from '../../schema/node';
import { pool } from '../../schema/pool';
import { resolve } from '../../schema/resolve';
import { className } from '../../values/kind';
import { show } from '../../values/show';
import { asJson } from './as-json';
import { describeCoerced } from './coerced';
import { annotate, complement, intersection, oneOfValues, union } from './combine';
import type { Keywords } from './drafts';
import { describeExternal } from './external';
import { describeArray, describeTuple } from './lists';
import { describeNear, describeNumber } from './numbers';
import { describeObject, describeRecord } from './objects';
import { type Site, unsayable } from './site';
import { describeString } from './text';

const JSON_TYPES: readonly TypeName[] = ['String', 'Number', 'Boolean', 'Object', 'Array'];

function describeValue({ value }: { value: unknown }, site: Site): Keywords {
  // Pooling spells `optional` as a union with `undefined`, which stands for no JSON value.
  if (value === undefined) return site.draft.not({});
  const json = asJson(value);
  return json === undefined ? unsayable(`the value ${show(value)}`, site) : oneOfValues([json], site.draft);
}

/** A first line that stands alone is the title. */
function notesFrom(doc: string): Keywords {
  const text = doc.trim();
  const parts = /^(.+)(?:\r?\n\s*\n([\s\S]+))?$/.exec(text);
  return parts ? { title: parts[1].trim(), description: parts[2] } : { description: text || undefined };
}

/** A literal is compiled afresh each time a `lazy` gives it, so a lazy node is known by its function. */
const identify = (node: Node): unknown => (node.kind === 'lazy' ? node.get : node);

function describePooled(node: AllOfNode, site: Site): Keywords {
  const pooled = pool(node);
  if (pooled.kind !== 'allOf') return describe(pooled, site);
  const before = site.conversions.count;
  const members = pooled.members.map((member) => describe(member, site));
  // The other members judged the value as it came in, and say nothing of what it has become.
  if (site.conversions.count > before) return unsayable('the output of an allOf() that converts', site);
  return intersection(members, site.draft);
}

const DESCRIBE: ByKind<[Site], Keywords> = {
  anything: () => ({}),
  absent: () => ({ type: 'null' }),
  const: describeValue,
  same: (node, site) => (Number.isFinite(node.value) ? describeNear(node, site) : describeValue(node, site)),
  type: ({ type }, site) => (JSON_TYPES.includes(type) ? { type: type.toLowerCase() } : unsayable(type, site)),
  instance: ({ of }, site) => unsayable(`an instance of ${className(of) || 'a class'}`, site),
  pattern: ({ regexp }, site) => describeString({ pattern: regexp }, site),
  string: describeString,
  number: ({ integer, bounds }, site) => describeNumber(integer ? 'integer' : 'number', bounds, site),
  range({ min, max }, site) {
    const end = min ?? max;
    if (typeof end === 'number') return describeNumber('number', { min: min as number, max: max as number }, site);
    if (typeof end === 'string') return unsayable('a range of strings', site, { type: 'string' });
    return unsayable(`a range of ${typeof end === 'bigint' ? 'bigints' : 'dates'}`, site);
  },
  coerce: describeCoerced,
  array: describeArray,
  tuple: describeTuple,
  object: describeObject,
  record: describeRecord,
  anyOf: ({ members }, site) =>
    union(
      members.map((member) => describe(member, site)),
      site.draft,
    ),
  // Pooling looks through `lazy`, so a schema can come back to itself here without passing a lazy node.
  allOf: (node, site) =>
    site.definitions.recursive(['allOf', ...node.members.map(identify)], site, () => describePooled(node, site)),
  not: ({ inner }, site) => complement(describe(inner, { ...site, side: 'input', negated: !site.negated }), site.draft),
  lazy: (node, site) => site.definitions.recursive([node.get], site, () => describe(resolve(node), site)),
  optional({ inner, fallback }, site) {
    const keywords = describe(inner, site);
    if (!fallback || site.side === 'output') return keywords;
    return annotate(keywords, { default: asJson(fallback.value) }, site.draft);
  },
  nullable: ({ inner }, site) => union([describe(inner, site), { type: 'null' }], site.draft),
  example: ({ inner }, site) => describe(inner, site),
  transform({ inner }, site) {
    if (site.side === 'input') return describe(inner, site);
    site.conversions.count++;
    return unsayable('the output of a transform', site);
  },
  doc: ({ inner, doc }, site) =>
    doc === false ? describe(inner, site) : annotate(describe(inner, site), notesFrom(doc), site.draft),
  message: ({ inner }, site) => describe(inner, site),
  options: ({ inner, options }, site) => describe(inner, { ...site, options: { ...site.options, ...options } }),
  predicate: ({ name }, site) => unsayable(name === undefined ? 'a predicate' : `the rule ${show(name)}`, site),
  rules: (_, site) => unsayable('a rule block', site),
  asymmetric: (_, site) => unsayable('an asymmetric matcher', site),
  // Their own exports leave out refinements without a word.
  standard: ({ schema }, site) => unsayable(`a schema from ${show(schema['~standard'].vendor)}`, site),
  external: describeExternal,
};

/** The JSON Schema keywords for a node. */
export function describe(node: Node, site: Site): Keywords {
  return (DESCRIBE[node.kind] as (node: Node, site: Site) => Keywords)(node, site);
}
