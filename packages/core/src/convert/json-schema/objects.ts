import type { Node, ObjectNode, RecordNode } from '../../schema/node';
import { resolve } from '../../schema/resolve';
import { keyText } from '../../values/keyed';
import { show } from '../../values/show';
import { annotate, defined, intersection } from './combine';
import type { Keywords } from './drafts';
import { inside, mayBeLeftOut, type Site, unsayable } from './site';
import { patternGap } from './text';

/** The node and those it wraps, outermost first. */
function layers(node: Node): Node[] {
  const found = new Set([node]);
  for (const layer of found) {
    if (layer.kind === 'lazy') found.add(resolve(layer));
    else if ('inner' in layer && layer.kind !== 'not') found.add(layer.inner);
  }
  return [...found];
}

const isHidden = (node: Node): boolean => layers(node).find((layer) => layer.kind === 'doc')?.doc === false;

const hasDefault = (node: Node): boolean => layers(node).some((layer) => layer.kind === 'optional' && layer.fallback);

/** The key as JSON holds it, if it can. */
function nameOf(key: unknown, { options }: Site): string | undefined {
  const name = options.indifferentAccess ? keyText(key) : key;
  return typeof name === 'string' ? name : undefined;
}

function add(table: Map<string, Keywords>, name: string, keywords: Keywords, site: Site): void {
  table.set(name, intersection([table.get(name) ?? {}, keywords], site.draft));
}

export function describeObject(node: ObjectNode, site: Site): Keywords {
  const { draft, options } = site;
  if (node.isMap && !options.indifferentAccess) return unsayable('a Map', site);
  if (options.ignoreKeyCase && site.side === 'input') return unsayable('ignoreKeyCase', site, { type: 'object' });

  const gaps: Keywords[] = [];
  if (node.ordered && node.fields.length > 1) gaps.push(unsayable('strictKeyOrder', site));

  const properties = new Map<string, Keywords>();
  const required = new Set<string>();
  for (const field of node.fields) {
    const name = nameOf(field.key, site);
    if (isHidden(field.node)) {
      if (site.negated) gaps.push(unsayable('a hidden key inside not()', inside(site, String(field.key))));
    } else if (name === undefined) {
      gaps.push(unsayable(`the key ${show(field.key)}`, site));
    } else {
      add(properties, name, site.describe(field.node, inside(site, name)), site);
      if (!mayBeLeftOut(field.node, site) || (site.side === 'output' && hasDefault(field.node))) required.add(name);
    }
  }

  let closed = (node.extraKeys ?? options.extraKeys) !== 'allow';
  const patterns = new Map<string, Keywords>();
  for (const { regexp, node: item } of node.patterns) {
    // A key that the pattern misses goes unchecked if something else admits it.
    const gap = patternGap(regexp, site.negated || !closed || node.patterns.length > 1);
    if (gap) gaps.push(unsayable(gap, site));
    else add(patterns, regexp.source, site.describe(item, inside(site, '*')), site);
    closed &&= !gap;
  }

  const requiredInPlace = draft.name === 'draft-03';
  for (const name of requiredInPlace ? required : []) {
    properties.set(name, annotate(properties.get(name) as Keywords, { required: true }, draft));
  }
  const keywords = defined({
    type: 'object',
    properties: Object.fromEntries(properties),
    required: required.size > 0 && !requiredInPlace ? [...required] : undefined,
    patternProperties: patterns.size > 0 ? Object.fromEntries(patterns) : undefined,
    additionalProperties: closed ? false : undefined,
  });
  return intersection([keywords, ...gaps.slice(0, 1)], draft);
}

export function describeRecord({ item, keys }: RecordNode, site: Site): Keywords {
  const { draft, options } = site;
  const keywords = { type: 'object', additionalProperties: site.describe(item, inside(site, '*')) };
  if (options.ignoreKeyCase) return unsayable('ignoreKeyCase', site, keywords);
  if (!keys) return keywords;
  if (draft.name === 'draft-03') return unsayable('a schema for keys', site, keywords);
  return { ...keywords, propertyNames: site.describe(keys, { ...inside(site, '*'), side: 'input' }) };
}
