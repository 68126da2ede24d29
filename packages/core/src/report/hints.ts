import type { Refusal } from '../check/faults/problem';
import type { Inspection } from '../check/inspect';
import { constantsOf } from '../check/union/union-plan';
import type { Node, ObjectNode } from '../schema/node';

const JSON_TYPE = /^(?:object|array|string|number|integer|boolean|null)$/;
const DISTINCTIVE_KEYWORD = /^(?:\$schema|\$ref|\$defs|properties|additionalProperties|anyOf|oneOf|allOf)$/;
const OTHER_KEYWORD =
  /^(?:\$id|\$comment|type|definitions|required|items|prefixItems|enum|const|format|pattern|title|description|default|examples?|nullable|uniqueItems|multipleOf|patternProperties|(?:min|max)(?:imum|Length|Items|Properties)|exclusiveM(?:in|ax)imum)$/;

const CLOSED_PART =
  'one part of the schema names the key, but another is closed and does not. allOf, oneOf and $ref do not merge ' +
  'their schemas, so a closed one refuses the keys of the others. Name the key there too.';

/** Advice that bears on a failure as a whole. */
export function hints({ node, faults, curable }: Inspection): string[] {
  if (curable) return ['the value conforms with { indifferentAccess: true }.'];
  const paths = (faults.groups?.all ?? []).map((group) => group.first[0].path);
  if (paths.some((path) => leadsThroughJsonSchema(node, path))) {
    return ['this schema looks like JSON Schema, but is read as a literal. Wrap it in jsonSchema().'];
  }
  if (faults.tupleMeant)
    return ['[a, b] means either a or b. For items by position, use tuple([a, b]); for an array of either, [[a, b]].'];
  if (!faults.onlyExtraKeys) return [];
  return keyHints((faults.groups?.all ?? []).flatMap(({ problem }) => (problem.is === 'extra' ? problem : [])));
}

function keyHints(refusals: readonly Refusal[]): string[] {
  if (refusals.some(({ named }) => named === 'elsewhere')) return [CLOSED_PART];
  const unnamed = refusals.filter(({ named }) => !named);
  if (unnamed.length === 0) return [];
  return [
    unnamed.every(({ bySchema }) => bySchema)
      ? 'the schema itself rejects keys that it does not name, whatever the extraKeys option says.'
      : "to accept keys that the schema does not name, pass { extraKeys: 'allow' }.",
  ];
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
  const suggestsJsonSchema = ({ key, node }: ObjectNode['fields'][number]): boolean =>
    key === 'type'
      ? (constantsOf(node)?.every((name) => typeof name === 'string' && JSON_TYPE.test(name)) ?? false)
      : DISTINCTIVE_KEYWORD.test(String(key)) && node.kind !== 'type';
  const isKeyword = (key: string): boolean => DISTINCTIVE_KEYWORD.test(key) || OTHER_KEYWORD.test(key);
  const type = fields.find(({ key }) => key === 'type');
  return (
    fields.every(({ key }) => isKeyword(String(key))) &&
    (type ? suggestsJsonSchema(type) : fields.some(suggestsJsonSchema))
  );
}
