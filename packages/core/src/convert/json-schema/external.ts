import type { ExternalNode } from '../../schema/node';
import type { Keywords } from './drafts';
import { type Site, unsayable } from './site';

export function describeExternal(node: ExternalNode, site: Site): Keywords {
  const { draft, options } = site;
  if (options.extraKeys || options.ignoreKeyCase) {
    return unsayable(`${node.label} with ${options.extraKeys ? 'extraKeys' : 'ignoreKeyCase'}`, site);
  }
  const document = node.toJsonSchema?.(draft.name);
  if (document === undefined) return unsayable(node.label, site);
  if (typeof document === 'boolean') return document ? {} : draft.not({});

  const text = JSON.stringify(document);
  const { $schema: _, ...keywords } = JSON.parse(text) as Keywords;
  if (!/"\$(?:ref|dynamicRef|id|anchor|dynamicAnchor)":/.test(text)) return keywords;
  // The document's references start from its own root, which an `$id` keeps apart from the root of the export.
  return site.definitions.shared(text, site, (name) => {
    const { $ref, definitions } = keywords;
    const hidesId = $ref !== undefined && draft.name !== 'draft-2020-12';
    return { $id: `urn:ratify:${name}`, ...(hidesId ? { ...draft.allOf([{ $ref }]), definitions } : keywords) };
  });
}
