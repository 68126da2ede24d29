import type { ExtraKeyReason, Fault } from '../check/faults/problem';
import type { Inspection } from '../check/inspect';
import { constantsOf } from '../check/union/union-plan';
import type { Node, ObjectNode } from '../schema/node';
import { isObject } from '../values/kind';
import { entriesOf } from '../values/parts';
import { isLeakName, isSecretName } from '../values/secret-name';
import { foldCase } from '../values/spelling';

const JSON_TYPE = /^(?:object|array|string|number|integer|boolean|null)$/;
const DISTINCTIVE_KEYWORD = /^(?:\$schema|\$ref|\$defs|properties|additionalProperties|anyOf|oneOf|allOf)$/;
const OTHER_KEYWORD =
  /^(?:\$id|\$comment|type|definitions|required|items|prefixItems|enum|const|format|pattern|title|description|default|examples?|nullable|uniqueItems|multipleOf|patternProperties|(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum)$/;

const CLOSED_SUBSCHEMA =
  'one part of the schema names the key, but another is closed and does not. allOf, oneOf and $ref do not merge ' +
  'their schemas, so a closed one refuses the keys of the others. Name the key there too.';

type NameTest = (key: string) => boolean;

/** Advice that bears on a failure as a whole. */
export function hints({ node, faults, curable }: Inspection): string[] {
  const groups = faults.groups?.all ?? [];
  const firsts = groups.flatMap((group) => group.first);
  const hasExtra = (isNamed: NameTest): boolean => [...firsts, ...faults.kept].some((fault) => isExtra(fault, isNamed));
  if (faults.hint !== undefined) return hasExtra(isLeakName) ? [] : [faults.hint];
  if (curable) return ['the value conforms with { indifferentAccess: true }.'];
  if (groups.some((group) => leadsThroughJsonSchema(node, group.first[0].path))) {
    return ['this schema looks like JSON Schema, but is read as a literal. Wrap it in jsonSchema().'];
  }
  if (faults.tupleMeant)
    return ['[a, b] means either a or b. For items by position, use tuple([a, b]); for an array of either, [[a, b]].'];
  if (firsts.length > 0 && firsts.every(differsByCase)) {
    return ['to accept keys that differ only by case or separators, pass { ignoreKeyCase: true }.'];
  }
  const reasons = groups.flatMap(({ problem }) => (problem.is === 'extra' ? problem : []));
  return faults.onlyExtraKeys ? keyHints(reasons, hasExtra(isSecretName)) : [];
}

function differsByCase({ problem, path, settings }: Fault): boolean {
  if (problem.is !== 'missing' || typeof problem.found !== 'string' || settings.ignoreKeyCase) return false;
  return foldCase(problem.found) === foldCase(String(path.at(-1)));
}

/** Whether the fault is an unexpected key that has such a name, or holds a key that has. */
function isExtra({ problem, path, actual }: Fault, isNamed: NameTest): boolean {
  if (problem.is === 'missing') return typeof problem.found === 'string' && isNamed(problem.found);
  if (problem.code !== 'extra-key') return false;
  const holders = new Set<object>([{ [String(path.at(-1))]: actual }]);
  for (const holder of holders) {
    for (const [key, part] of entriesOf(holder)) {
      if (typeof key === 'string' && isNamed(key)) return true;
      if (isObject(part)) holders.add(part);
    }
  }
  return false;
}

function keyHints(reasons: readonly ExtraKeyReason[], mayLeak: boolean): string[] {
  if (reasons.some(({ named }) => named === 'elsewhere')) return mayLeak ? [] : [CLOSED_SUBSCHEMA];
  const unnamed = reasons.filter(({ named }) => !named);
  if (unnamed.length === 0) return [];
  if (unnamed.every(({ bySchema }) => bySchema))
    return ['the schema itself rejects keys that it does not name, whatever the extraKeys option says.'];
  return mayLeak ? [] : ["to accept keys that the schema does not name, pass { extraKeys: 'allow' }."];
}

/** Whether the way to a fault leads through a literal that looks like JSON Schema. */
function leadsThroughJsonSchema(root: Node, path: readonly PropertyKey[]): boolean {
  let node: Node | undefined = root;
  for (let depth = 0; node !== undefined && depth <= path.length; depth++) {
    while ('inner' in node && node.kind !== 'example') node = node.inner as Node;
    if (node.kind === 'object' && looksLikeJsonSchema(node)) return true;
    if (node.kind === 'array') node = node.item;
    else node = node.kind === 'object' ? node.fields.find(({ key }) => key === path[depth])?.node : undefined;
  }
  return false;
}

function looksLikeJsonSchema({ fields }: ObjectNode): boolean {
  if (!fields.every(({ key }) => DISTINCTIVE_KEYWORD.test(String(key)) || OTHER_KEYWORD.test(String(key))))
    return false;
  const type = fields.find(({ key }) => key === 'type');
  if (type) return constantsOf(type.node)?.every((name) => typeof name === 'string' && JSON_TYPE.test(name)) ?? false;
  return fields.some(({ key, node }) => DISTINCTIVE_KEYWORD.test(String(key)) && node.kind !== 'type');
}
