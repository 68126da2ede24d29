import type { Node, ObjectNode, RecordNode } from '../../schema/node';
import { resolve } from '../../schema/resolve';
import { keyText } from '../../values/keyed';
import { show } from '../../values/show';
import { annotate, defined, intersection } from './combine';
import { type ExportContext, inside, mayBeLeftOut, unrepresentable } from './context';
import type { Keywords } from './drafts';
import { exportNode } from './export-node';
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
function nameOf(key: unknown, { options }: ExportContext): string | undefined {
  const name = options.indifferentAccess ? keyText(key) : key;
  return typeof name === 'string' ? name : undefined;
}

function add(table: Map<string, Keywords>, name: string, keywords: Keywords, context: ExportContext): void {
  table.set(name, intersection([table.get(name) ?? {}, keywords], context.draft));
}

export function describeObject(node: ObjectNode, context: ExportContext): Keywords {
  const { draft, options } = context;
  if (node.isMap && !options.indifferentAccess) return unrepresentable('a Map', context);
  if (options.ignoreKeyCase && context.side === 'input')
    return unrepresentable('ignoreKeyCase', context, { type: 'object' });

  const gaps: Keywords[] = [];
  if (node.ordered && node.fields.length > 1) gaps.push(unrepresentable('strictKeyOrder', context));

  const properties = new Map<string, Keywords>();
  const required = new Set<string>();
  for (const field of node.fields) {
    const name = nameOf(field.key, context);
    if (isHidden(field.node)) {
      if (context.negated) gaps.push(unrepresentable('a hidden key inside not()', inside(context, String(field.key))));
    } else if (name === undefined) {
      gaps.push(unrepresentable(`the key ${show(field.key)}`, context));
    } else {
      add(properties, name, exportNode(field.node, inside(context, name)), context);
      if (!mayBeLeftOut(field.node, context) || (context.side === 'output' && hasDefault(field.node)))
        required.add(name);
    }
  }

  let closed = (node.extraKeys ?? options.extraKeys) !== 'allow';
  const patterns = new Map<string, Keywords>();
  for (const { regexp, node: item } of node.patterns) {
    // The exported pattern must be exact if a key that it missed could be let in another way, and so go unchecked.
    const gap = patternGap(regexp, context.negated || !closed || node.patterns.length > 1);
    if (gap) gaps.push(unrepresentable(gap, context));
    else add(patterns, regexp.source, exportNode(item, inside(context, '*')), context);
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

export function describeRecord({ item, keys, except = new Set() }: RecordNode, context: ExportContext): Keywords {
  const { draft, options } = context;
  const skipped = [...except].flatMap((key) => nameOf(key, context) ?? []);
  const keywords = defined({
    type: 'object',
    properties: skipped.length > 0 ? Object.fromEntries(skipped.map((name) => [name, {}])) : undefined,
    additionalProperties: exportNode(item, inside(context, '*')),
  });
  if (options.ignoreKeyCase) return unrepresentable('ignoreKeyCase', context, keywords);
  if (!keys) return keywords;
  if (draft.name === 'draft-03') return unrepresentable('a schema for keys', context, keywords);
  return { ...keywords, propertyNames: exportNode(keys, { ...inside(context, '*'), side: 'input' }) };
}
