import { allOfNode, anyOfNode, constNode, objectNode } from './build';
import type { AllOfNode, Node, ObjectNode } from './node';
import type { Options } from './options';
import { resolve } from './resolve';

/**
 * An equivalent node in which the members that are objects are one object, so that none calls another's keys extra.
 * Unions of objects are multiplied out first. If the result is again an `allOf`, its members are checked one by one.
 */
export function pool(node: AllOfNode): Node {
  node.pooled ??= poolMembers(node);
  return node.pooled;
}

function poolMembers(node: AllOfNode): Node {
  if (node.members.length === 1) return node.members[0];
  if (node.members.filter(declaresKeys).length < 2) return node;
  const members = node.members.flatMap((member) => (declaresKeys(member) ? expose(member) : [member]));
  const replacing = (index: number, member: Node): Node =>
    allOfNode(members.map((old, at) => (at === index ? member : old)));

  for (const [index, member] of members.entries()) {
    if (!declaresKeys(member)) continue;
    if (member.kind === 'anyOf') return anyOfNode(member.members.map((branch) => replacing(index, branch)));
    if (member.kind === 'transform' || member.kind === 'options')
      return { ...member, inner: replacing(index, member.inner) };
  }
  const objects = members.filter((member) => member.kind === 'object');
  const arrays = members.filter((member) => member.kind === 'array').filter(declaresKeys);
  const others = members.filter((member) => member.kind !== 'object' && !(arrays as Node[]).includes(member));
  const merged: Node[] = [];
  if (objects.length > 0)
    merged.push(
      merge(
        objects,
        others.some((member) => member.kind === 'record'),
      ),
    );
  // Each array keeps its limits, and the first checks the items for all.
  for (const [index, array] of arrays.entries()) {
    const item: Node = index === 0 ? allOfNode(arrays.map((each) => each.item)) : { kind: 'anything' };
    if (index === 0 || array.limits) merged.push({ ...array, item, uses: 0, generated: undefined });
  }
  if (merged.length + others.length === 1) return merged[0];
  const result = allOfNode([...merged, ...others]);
  result.pooled = result;
  return result;
}

function declaresKeys(node: Node): boolean {
  const pending = new Set([node]);
  for (const part of pending) {
    if (part.kind === 'object' || part.kind === 'record') return true;
    if (part.kind === 'lazy') pending.add(resolve(part));
    else if (part.kind === 'array') pending.add(part.item);
    else if ('members' in part) for (const member of part.members) pending.add(member);
    else if ('inner' in part && part.kind !== 'not' && !(part.kind === 'example' && part.helper === 'equal')) {
      pending.add(part.inner);
    }
  }
  return false;
}

/** Takes the wrappers off a member, and moves what they say onto its fields. */
function expose(node: Node): Node[] {
  switch (node.kind) {
    case 'lazy':
      return expose(resolve(node));
    case 'doc':
    case 'example':
      return declaresKeys(node) ? expose(node.inner) : [node];
    case 'allOf':
      return node.members.flatMap(expose);
    case 'nullable':
      return [anyOfNode([constNode(null), node.inner])];
    case 'optional':
      return [anyOfNode([constNode(undefined), node.inner])];
    case 'message':
      return expose(node.inner).map((inner) => pushDown(inner, (part) => ({ ...node, inner: part })));
    case 'options': {
      // How keys are read has to be one for the whole object, so those options stay outside it.
      const { indifferentAccess, ignoreKeyCase, ...options } = node.options;
      const parts = expose(node.inner).map((inner) =>
        pushDown(inner, (part) => ({ ...node, options, inner: part }), options),
      );
      if (!indifferentAccess && !ignoreKeyCase) return parts;
      const keyMode = { ...(indifferentAccess && { indifferentAccess }), ...(ignoreKeyCase && { ignoreKeyCase }) };
      return [{ kind: 'options', options: keyMode, inner: allOfNode(parts) }];
    }
    default:
      return [node];
  }
}

function pushDown(node: Node, wrap: (part: Node) => Node, options: Options = {}): Node {
  if (!declaresKeys(node)) return wrap(node);
  switch (node.kind) {
    case 'object':
      return objectNode(
        node.fields.map((field) => ({ key: field.key, node: wrap(field.node) })),
        {
          ...node,
          patterns: node.patterns.map((pattern) => ({ regexp: pattern.regexp, node: wrap(pattern.node) })),
          extraKeys: node.extraKeys ?? options.extraKeys,
        },
      );
    case 'anyOf':
      return anyOfNode(node.members.map(wrap));
    case 'array':
      return { ...node, item: wrap(node.item), uses: 0, generated: undefined };
    case 'record':
      return { ...node, item: wrap(node.item) };
    case 'transform':
    case 'options':
      return { ...node, inner: wrap(node.inner) };
    default:
      return wrap(node);
  }
}

/** The strictest member decides about extra keys. A record among the members declares them all. */
function merge(objects: readonly ObjectNode[], hasRecord: boolean): ObjectNode {
  const fields = new Map<unknown, Node>();
  for (const { key, node } of objects.flatMap((object) => object.fields)) {
    const earlier = fields.get(key);
    fields.set(key, earlier === undefined || earlier === node ? node : allOfNode([earlier, node]));
  }
  const rejects = objects.some((object) => object.extraKeys === 'reject');
  const allows = hasRecord || objects.every((object) => object.extraKeys === 'allow');
  return objectNode(
    [...fields].map(([key, node]) => ({ key, node })),
    {
      patterns: objects.flatMap((object) => object.patterns),
      extraKeys: rejects ? 'reject' : allows ? 'allow' : undefined,
      isMap: objects.some((object) => object.isMap),
      ordered: objects.some((object) => object.ordered),
    },
  );
}
