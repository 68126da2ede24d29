import type { ExternalNode } from '../../schema/node';
import { defined } from './combine';
import { type ExportContext, unrepresentable } from './context';
import type { Keywords } from './drafts';

export function describeExternal(node: ExternalNode, context: ExportContext): Keywords {
  const { draft, options } = context;
  if (options.extraKeys === 'reject' || options.ignoreKeyCase) {
    return unrepresentable(`${node.label} with ${options.ignoreKeyCase ? 'ignoreKeyCase' : 'extraKeys'}`, context);
  }
  const document = node.toJsonSchema?.(draft.name);
  if (document === undefined) return unrepresentable(node.label, context);
  if (typeof document === 'boolean') return document ? {} : draft.not({});

  const text = JSON.stringify(document);
  const { $schema: _, ...keywords } = JSON.parse(text) as Keywords;
  if (!/"\$(?:ref|dynamicRef|id|anchor|dynamicAnchor)":/.test(text)) return keywords;

  // In draft 07 a `$ref` cancels the keywords beside it, so only the definitions can stay beside the new `$id`.
  const { $ref, definitions, $defs } = keywords;
  const isAlias = $ref !== undefined && draft.name !== 'draft-2020-12';
  if (isAlias && /"\$ref":"#\/(?!definitions\/|\$defs\/)/.test(text)) return unrepresentable(node.label, context);
  const body = isAlias ? defined({ ...draft.allOf([{ $ref }]), definitions, $defs }) : keywords;
  // The document's references start from its own root, which an `$id` keeps apart from the root of the export.
  return context.definitions.shared(text, context, (name) => ({ $id: `urn:ratify:${name}`, ...body }));
}
