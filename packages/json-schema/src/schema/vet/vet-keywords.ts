import { ratify } from '@ratify/core';
import { areDistinctPrimitives, cached, externalSchema, show } from '@ratify/core/engine';
import { isJsonObject } from '../../json/is-json-object';
import { engineFor } from '../check/engine-for';
import { Evaluation } from '../check/evaluation';
import { Part } from '../check/part';
import { NO_POLICY } from '../check/policy';
import { type Dialect, METASCHEMA_URIS } from '../link/dialect';
import { draftGrammar, type Grammar } from '../link/grammar';
import { Linker, type LinkOptions } from '../link/linker';
import { child, invalid, rootOf } from '../link/location';
import { Registry } from '../link/registry';
import { NO_BASE } from '../link/uri';
import { pooled, type Rule, TYPE_NAMES } from '../rules/rule';

const metaschemas = new Map<Dialect, readonly Rule[]>();

/** What a draft's metaschema asks of a keyword. */
function ruleFor(keyword: string, dialect: Dialect): Rule | undefined {
  const layers = cached(metaschemas, dialect, () => {
    const root = { $ref: METASCHEMA_URIS[dialect] };
    const registry = new Registry({ root, name: '', uri: NO_BASE, grammar: draftGrammar(dialect) }, {});
    const linker = new Linker(registry, { formats: false, upFront: 0, vet: (_schema, _keyword, value) => value });
    return pooled(linker.link(rootOf(registry.main)));
  });
  return layers.find(({ properties }) => properties?.has(keyword))?.properties?.get(keyword);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isScalar = (value: unknown): boolean =>
  isText(value) || typeof value === 'boolean' || value === null || Number.isFinite(value);

/** Whether it is a list of different items, each of which passes a test. */
function isSetOf(value: unknown, test: (item: unknown) => boolean, fewest = 1): boolean {
  if (!Array.isArray(value) || value.length < fewest) return false;
  for (const item of value) if (!test(item)) return false;
  return areDistinctPrimitives(value);
}

type Test = (value: unknown, grammar: Grammar) => boolean;

const TESTS: Record<string, Test> = {
  type: (value) => TYPE_NAMES.has(value) || isSetOf(value, (name) => TYPE_NAMES.has(name)),
  required: (value) => isSetOf(value, isText, 0),
  'enum examples': (value) => isSetOf(value, isScalar),
  'const default': isScalar,
  '$ref $schema $comment id title description format pattern': isText,
  $id: (value) => typeof value === 'string' && (value[0] === '#' || !value.slice(0, -1).includes('#')),
  'minimum maximum': Number.isFinite,
  'exclusiveMinimum exclusiveMaximum': (value, { dialect, takesAnySpelling = false }) =>
    (typeof value === 'boolean' || Number.isFinite(value)) &&
    (takesAnySpelling || (typeof value === 'boolean') === (dialect === 'draft-04')),
  multipleOf: (value) => Number.isFinite(value) && (value as number) > 0,
  'uniqueItems readOnly writeOnly deprecated': (value) => typeof value === 'boolean',
  'minLength maxLength minItems maxItems minProperties maxProperties': (value) =>
    Number.isInteger(value) && (value as number) >= 0,
};

/** By keyword, whether a value is plainly right. That spares most schemas the linking of a metaschema. */
const IS_RIGHT = new Map(
  Object.entries(TESTS).flatMap(([names, test]) => names.split(' ').map((name) => [name, test])),
);

const DRAFT_03_ADVICE =
  'expected Array, got true, which is how draft 03 had it. List the key in the "required" of the object that holds it';

/**
 * Checks keywords that hold data against the metaschema, one at a time, so that a large document pays only for the
 * part in use. The linker checks those that hold subschemas as it goes into them.
 */
export function vetKeywords(): LinkOptions['vet'] {
  return (schema, keyword, value) => {
    const { grammar } = schema.resource;
    if (IS_RIGHT.get(keyword)?.(value, grammar)) return Array.isArray(value) ? [...value] : value;
    if (isIdle(grammar, keyword, value)) return undefined;
    if (keyword === 'required' && value === true) throw invalid(child(schema, keyword), DRAFT_03_ADVICE);
    const rule = ruleFor(keyword, grammar.dialect) ?? (grammar.asMeant && ruleFor(keyword, 'draft-2020-12'));
    if (!rule) return value;
    const json = new Part(withoutRepeats(keyword, value)).toJson(() => {
      throw invalid(child(schema, keyword), `expected JSON, got ${show(value)}`);
    });
    if (new Evaluation(NO_POLICY).accepts(rule, new Part(json))) return json;
    const metaschema = externalSchema({ engine: engineFor(rule), source: keyword, label: keyword, identity: rule });
    // A misspelt type is judged as an item of a list, so that the message offers the names and not also a list of them.
    const isTypeName = keyword === 'type' && typeof json === 'string';
    const [first] = ratify(isTypeName ? [json] : json, metaschema).mismatches;
    throw invalid({ at: `${child(schema, keyword).at}${isTypeName ? '' : first.pointer}` }, first.message);
  };
}

/** Few documents are flawless, and a flaw in a keyword that checks nothing lets no wrong value through. */
function isIdle({ openApi, asMeant, keywords }: Grammar, keyword: string, value: unknown): boolean {
  if (keyword === 'required') return value === false;
  if (keywords.get(keyword)?.role !== 'note' || keyword === 'readOnly' || keyword === 'writeOnly') return false;
  // A field that is called "title" and stands outside `properties` is a mistake that does let values through.
  const isField = (keyword === 'title' || keyword === 'description') && isJsonObject(value) && 'type' in value;
  return !isField || (openApi !== undefined && !asMeant);
}

function withoutRepeats(keyword: string, value: unknown): unknown {
  return (keyword === 'required' || keyword === 'enum') && Array.isArray(value) ? [...new Set(value)] : value;
}
