import { ratify } from '@ratify/core';
import { externalSchema, show } from '@ratify/core/adapter';
import { accepts } from '../check/accepts';
import { engineFor } from '../check/engine-for';
import { NotJson } from '../check/json';
import { Snapshot } from '../check/snapshot';
import { type Dialect, METASCHEMA_URIS } from '../link/dialect';
import { draftGrammar, type Grammar } from '../link/grammar';
import { Linker, type LinkOptions } from '../link/linker';
import { child, invalid, rootOf } from '../link/location';
import { Registry } from '../link/registry';
import { NO_BASE } from '../link/uri';
import { pooled, type Rule } from '../rules/rule';

const metaschemas = new Map<Dialect, readonly Rule[]>();

/** What a draft's metaschema asks of a keyword. */
function ruleFor(keyword: string, dialect: Dialect): Rule | undefined {
  let parts = metaschemas.get(dialect);
  if (!parts) {
    const root = { $ref: METASCHEMA_URIS[dialect] };
    const registry = new Registry({ root, name: '', uri: NO_BASE, grammar: draftGrammar(dialect) }, {});
    const linker = new Linker(registry, { formats: false, upFront: 0, vet: (_schema, _keyword, value) => value });
    parts = pooled(linker.link(rootOf(registry.main)));
    metaschemas.set(dialect, parts);
  }
  return parts.find(({ properties }) => properties?.has(keyword))?.properties?.get(keyword);
}

/**
 * Checks keywords that hold data against the metaschema, one at a time, so that a large document pays only for the
 * part in use. The linker checks those that hold subschemas as it goes into them.
 */
export function vetKeywords(): LinkOptions['vet'] {
  const passed = new Map<Rule, Set<unknown>>();
  return (schema, keyword, value) => {
    const { grammar } = schema.resource;
    const rule = isExcused(grammar, keyword, value) ? undefined : ruleFor(keyword, grammar.dialect);
    if (!rule || passed.get(rule)?.has(value)) return value;
    const { json, stray } = new Snapshot(grammar.openApi ? withoutRepeats(keyword, value) : value);
    if (stray || json instanceof NotJson) throw invalid(child(schema, keyword), `expected JSON, got ${show(value)}`);
    if (!accepts(rule, json)) {
      const engine = engineFor(rule);
      const [first] = ratify(
        json,
        externalSchema({ engine, source: keyword, label: keyword, identity: rule }),
      ).mismatches;
      throw invalid({ at: `${child(schema, keyword).at}${first.pointer}` }, first.message);
    }
    if (json === value) passed.set(rule, (passed.get(rule) ?? new Set()).add(value));
    return json;
  };
}

/** Few OpenAPI documents are flawless, and a flaw in a description or an example lets no wrong value through. */
function isExcused({ openApi, keywords }: Grammar, keyword: string, value: unknown): boolean {
  if (!openApi) return false;
  if (keywords.get(keyword)?.role === 'note') return keyword !== 'readOnly' && keyword !== 'writeOnly';
  return openApi !== '3.1' && keyword.startsWith('exclusive') && typeof value === 'boolean';
}

function withoutRepeats(keyword: string, value: unknown): unknown {
  return keyword === 'required' && Array.isArray(value) ? [...new Set(value)] : value;
}
