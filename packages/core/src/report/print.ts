import { equalNodes } from '../schema/equal-nodes';
import type { ByKind, LazyNode, Node, ObjectNode } from '../schema/node';
import { resolve } from '../schema/resolve';
import { builtInName, isObject } from '../values/kind';
import { limitDepth, withoutOverflow } from '../values/limit';
import { clip, quote, reveal } from '../values/text';
import { group, indented, type Margin, partsShown } from './layout';
import { ONE_LINE, printFunction, printKey, printMatcher, printValue } from './print-value';

interface Site extends Margin {
  /** What the lazy nodes stand for. Each is printed once, as a constant. */
  readonly shapes: Node[];
}

/** Source text that evaluates to an equal schema. */
export function print(node: Node): string {
  try {
    const site: Site = { indent: '', depth: 0, brief: false, shapes: [] };
    const text = printer(node)(node, site);
    if (site.shapes.length === 0) return text;
    const within = { ...site, indent: '  ' };
    const lines: string[] = [];
    for (const [index, shape] of site.shapes.entries()) {
      limitDepth(index);
      lines.push(`const ${shapeName(index)} = ${printer(shape)(shape, within)};`);
    }
    const root = site.shapes.findIndex((shape) => equalNodes(shape, node));
    lines.push(`return ${root < 0 ? printer(node)(node, within) : shapeName(root)};`);
    return `(() => {\n  ${lines.join('\n  ')}\n})()`;
  } catch (error) {
    throw withoutOverflow(error);
  }
}

/** The start of the source, on one short line. */
export function printBriefly(node: Node): string {
  return reveal(clip(printer(node)(node, { ...ONE_LINE, shapes: [] }), 160));
}

/** Callers call it themselves, which keeps the stack shallow enough for 1,000 levels. */
function printer(node: Node): (node: Node, site: Site) => string {
  return PRINTERS[node.kind] as (node: Node, site: Site) => string;
}

const PRINTERS: ByKind<[Site], string> = {
  anything: () => 'anything',
  absent: () => 'absent',
  const: ({ value }, site) => (value === undefined ? 'equal(undefined)' : printValue(value, site)),
  same: ({ value, floatTolerance }, site) => {
    const isLiteral = isObject(value) && !/^(?:RegExp|Map|Set|Promise)$/.test(builtInName(value) ?? '');
    if (isLiteral && floatTolerance === undefined) return printValue(value, site);
    return call('equal', printValue(value, site), options({ floatTolerance }, site));
  },
  type: (node) => node.type,
  instance: (node) => printFunction(node.of),
  pattern: (node) => String(node.regexp),
  string: ({ length, minLength, maxLength, pattern, format, nonBlank }, site) =>
    call('string', options({ length, minLength, maxLength, pattern, format, nonBlank }, site)),
  number: (node, site) => call(node.integer ? 'integer' : 'number', options(node.bounds, site)),
  range: (node, site) => call('range', printValue(node.min, site), printValue(node.max, site)),
  coerce: (node, site) => call(`coerce.${node.to}`, options(node.bounds, site)),
  array: ({ item, limits }, site) => {
    if (limits) return call('array', printer(item)(item, deeper(site)), options(limits, site));
    return partsShown(1, site) === 0 ? '[…]' : `[${printer(item)(item, deeper(site))}]`;
  },
  tuple: ({ items, rest }, site) => {
    if (items.length === 0 && !rest) return '[]';
    return call(
      'tuple',
      printAll(items, site, site.depth + 1),
      rest && `{ rest: ${printer(rest)(rest, deeper(site))} }`,
    );
  },
  object: printObject,
  record: ({ item, keys }, site) =>
    call('record', printer(item)(item, deeper(site)), keys && `{ keys: ${printer(keys)(keys, site)} }`),
  anyOf: ({ members }, site) =>
    members.length > 1 ? printAll(members, site, site.depth) : `anyOf${printAll(members, site, site.depth, '(', ')')}`,
  allOf: ({ members }, site) => `allOf${printAll(members, site, site.depth, '(', ')')}`,
  not: ({ inner }, site) => `not(${printer(inner)(inner, site)})`,
  lazy: (node, site) => `lazy(() => ${site.brief ? '…' : nameShape(node, site)})`,
  optional: ({ inner, fallback }, site) => {
    if (inner.kind === 'nullable' && !fallback) return `nullish(${printer(inner.inner)(inner.inner, site)})`;
    return call('optional', printer(inner)(inner, site), fallback && options({ default: fallback.value }, site));
  },
  nullable: ({ inner }, site) => `nullable(${printer(inner)(inner, site)})`,
  example: (node, site) => call(node.helper, printValue(node.example, site), options(node.options, site)),
  transform: ({ inner, convert }, site) => `transform(${printer(inner)(inner, site)}, ${printFunction(convert)})`,
  doc: (node, site) => `${receiver(node.inner, site)}.withDoc(${printValue(node.doc, site)})`,
  message: (node, site) => `${receiver(node.inner, site)}.withMessage(${printValue(node.message, site)})`,
  options: (node, site) =>
    node.options.indifferentAccess && Object.keys(node.options).length === 1
      ? `${receiver(node.inner, site)}.withIndifferentAccess()`
      : call('schema', printer(node.inner)(node.inner, site), options(node.options, site)),
  predicate: ({ name, test, message }, site) =>
    name === undefined
      ? printFunction(test)
      : call(
          'rule',
          quote(name, "'"),
          printFunction(test),
          message === undefined ? undefined : printValue(message, site),
        ),
  rules: (node) => `rules(${printFunction(node.block)})`,
  asymmetric: (node, site) => printMatcher(node.matcher, site),
  standard: (node) => `${String(node.schema['~standard'].vendor).replace(/^\d|[^\w$]/g, '')}Schema`,
  external: (node) => node.source,
};

function printObject(node: ObjectNode, site: Site): string {
  const within = indented(site);
  const parts: string[] = [];
  for (let index = 0; index < partsShown(node.fields.length, site); index++) {
    limitDepth(within.depth);
    const field = node.fields[index];
    const text = printer(field.node)(field.node, within);
    parts.push(node.isMap ? `[${printValue(field.key, within)}, ${text}]` : `${printKey(field.key)}: ${text}`);
  }
  const total = node.fields.length;
  const shape = node.isMap ? `new Map(${group('[', parts, ']', site, total)})` : group('{', parts, '}', site, total);
  return node.extraKeys || node.patterns.length > 0 ? call('object', shape, objectOptions(node, site)) : shape;
}

function objectOptions({ extraKeys, patterns }: ObjectNode, site: Site): string {
  const within = indented(site);
  const pairs = patterns.map(
    ({ regexp, node }) => `[${regexp}, ${printer(node)(node, { ...within, indent: `${within.indent}  ` })}]`,
  );
  const parts = extraKeys ? [`extraKeys: '${extraKeys}'`] : [];
  if (pairs.length > 0) parts.push(`patterns: ${group('[', pairs, ']', within)}`);
  return group('{', parts, '}', site);
}

function printAll(nodes: readonly Node[], site: Site, depth: number, open = '[', close = ']'): string {
  limitDepth(depth);
  // Nested alternatives enter no container, but a brief text has to end somewhere.
  const within = { ...indented(site), depth: site.brief ? site.depth + 1 : depth };
  const shown = partsShown(nodes.length, site.brief ? { ...site, depth: site.depth - 1 } : site);
  const parts: string[] = [];
  for (let index = 0; index < shown; index++) parts.push(printer(nodes[index])(nodes[index], within));
  return group(open, parts, close, site, nodes.length);
}

function deeper(site: Site): Site {
  limitDepth(site.depth + 1);
  return { ...site, depth: site.depth + 1 };
}

function call(name: string, ...parts: (string | undefined)[]): string {
  // Joining with `+` leaves long texts uncopied.
  return `${name}(${parts.reduce((text, part) => (part === undefined ? text : text ? `${text}, ${part}` : part), '')})`;
}

function options(given: object, site: Site): string | undefined {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return entries.length === 0 ? undefined : printValue(Object.fromEntries(entries), { ...site, depth: 0 });
}

/** A literal has no methods until `schema()` has made it a Schema. */
function receiver(node: Node, site: Site): string {
  const text = printer(node)(node, site);
  const isLiteral =
    /^(?:const|same|type|instance|pattern|array|tuple|object|anyOf|predicate|asymmetric|standard)$/.test(node.kind);
  return isLiteral && !/^(?:equal|array|tuple|object|anyOf|rule)\(/.test(text.slice(0, 8)) ? `schema(${text})` : text;
}

function nameShape(node: LazyNode, { shapes }: Site): string {
  const target = resolve(node);
  const known = shapes.findIndex((shape) => equalNodes(shape, target));
  return shapeName(known < 0 ? shapes.push(target) - 1 : known);
}

function shapeName(index: number): string {
  return index === 0 ? 'shape' : `shape${index + 1}`;
}
