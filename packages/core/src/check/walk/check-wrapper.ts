import type { LazyNode, Node, NodeOf } from '../../schema/node';
import { resolve } from '../../schema/resolve';
import { isObject } from '../../values/kind';
import { admits } from './admits';
import { checker, plainlyPasses, probe } from './checker';
import { withOptions } from './settings';
import { Visits } from './visits';
import type { Walk } from './walk';

/** Takes off any number of wrappers in one stack frame. */
export function checkWrapped(node: Node, value: unknown, walk: Walk): boolean {
  let inner = node;
  let nullable = false;
  for (;;) {
    if (inner.kind === 'nullable') {
      if (value === null) return true;
      nullable = true;
    } else if (inner.kind === 'optional') {
      if (value === undefined) return true;
    } else if (inner.kind !== 'doc' && inner.kind !== 'example' && inner.kind !== 'transform') break;
    inner = inner.inner;
  }
  if (plainlyPasses(inner, value)) return true;
  // For a value of another type altogether, the message should say that null would do too.
  if (nullable && walk.faults !== undefined && !admits(inner, value)) return walk.unmet('type', node, value);
  return checker(inner)(inner, value, walk);
}

/** Likewise for the wrappers that change the wording or the settings. */
export function checkScoped(node: NodeOf<'message' | 'options'>, value: unknown, walk: Walk): boolean {
  const { wording, settings } = walk;
  let inner: Node = node;
  for (; inner.kind === 'message' || inner.kind === 'options' || inner.kind === 'doc'; inner = inner.inner) {
    if (inner.kind === 'message') walk.wording = inner.message;
    if (inner.kind === 'options') walk.settings = withOptions(walk.settings, inner.options);
  }
  try {
    return checker(inner)(inner, value, walk);
  } finally {
    walk.wording = wording;
    walk.settings = settings;
  }
}

export function checkLazy(node: LazyNode, value: unknown, walk: Walk): boolean {
  const target = resolve(node);
  if (!isObject(value)) return checker(target)(target, value, walk);
  // The function, and not the node, is what stays the same when it builds its schema anew at each level.
  const visit = Visits.open(walk, node.get, value);
  if (typeof visit === 'boolean') return visit;
  let verdict = false;
  try {
    verdict = checker(target)(target, value, walk);
    return verdict;
  } finally {
    Visits.close(walk, visit, value, verdict);
  }
}

export function checkNot(node: NodeOf<'not'>, value: unknown, walk: Walk): boolean {
  return !probe(node.inner, value, walk) || walk.unmet('not', node, value);
}
