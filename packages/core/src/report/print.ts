import { negatedBy } from '../schema/build';
import { isData } from '../schema/compile';
import { equalNodes } from '../schema/equal-nodes';
import { HOLE_TYPE, patternOfHole } from '../schema/holes';
import type { AnyOfNode, Bounds, ByKind, CoerceNode, LazyNode, Node, NodeOf, ObjectNode } from '../schema/node';
import { resolve } from '../schema/resolve';
import { builtInName, isObject } from '../values/kind';
import { limitDepth, withoutOverflow } from '../values/limit';
import { clip, quote, reveal } from '../values/text';
import { group, indented, type Margin, partsShown } from './layout';
import { ONE_LINE, printFunction, printKey, printMatcher, printValue } from './print-value';

interface PrintContext extends Margin {
  /** What the lazy nodes stand for. Each is printed once, as a constant. */
  readonly shapes: Node[];
  /** Leaves out what expected data implies: the options of its objects, and `tuple` around its arrays. */
  readonly asData?: boolean;
}

/** Source text that evaluates to an equal schema. */
export function print(node: Node): string {
  try {
    const context: PrintContext = { indent: '', depth: 0, brief: false, shapes: [] };
    const text = printer(node)(node, context);
    if (context.shapes.length === 0) return text;
    const within = { ...context, indent: '  ' };
    const lines: string[] = [];
    for (const [index, shape] of context.shapes.entries()) {
      limitDepth(index);
      lines.push(`const ${shapeName(index)} = ${printer(shape)(shape, within)};`);
    }
    const root = context.shapes.findIndex((shape) => equalNodes(shape, node));
    lines.push(`return ${root < 0 ? printer(node)(node, within) : shapeName(root)};`);
    return `(() => {\n  ${lines.join('\n  ')}\n})()`;
  } catch (error) {
    throw withoutOverflow(error);
  }
}

/** The start of the source, on one short line. */
export function printBriefly(node: Node, asData = false): string {
  return reveal(clip(printer(node)(node, { ...ONE_LINE, shapes: [], asData }), 160));
}

/** Callers call it themselves, which keeps the stack shallow enough for 1,000 levels. */
function printer(node: Node): (node: Node, context: PrintContext) => string {
  return PRINTERS[node.kind] as (node: Node, context: PrintContext) => string;
}

const PRINTERS: ByKind<[PrintContext], string> = {
  anything: () => 'anything',
  absent: () => 'absent',
  const: ({ value }, context) => printValue(value, context),
  same: ({ value, floatTolerance }, context) => {
    const isLiteral = isObject(value) && !/^(?:RegExp|Map|Set|Promise)$/.test(builtInName(value) ?? '');
    if (isLiteral && floatTolerance === undefined) return printValue(value, context);
    return call('equal', printValue(value, context), options({ floatTolerance }, context));
  },
  type: (node) => node.type,
  instance: (node) => printFunction(node.of),
  pattern: (node) => String(node.regexp),
  string: ({ length, minLength, maxLength, pattern, format, nonBlank }, context) =>
    call('string', options({ length, minLength, maxLength, pattern, format, nonBlank }, context)),
  number: (node, context) => call(node.integer ? 'integer' : 'number', options(node.bounds, context)),
  range: (node, context) => call('range', printValue(node.min, context), printValue(node.max, context)),
  coerce: (node, context) => call(`coerce.${node.to}`, options(boundsOf(node), context)),
  array: ({ item, limits }, context) => {
    if (limits) return call('array', printer(item)(item, deeper(context)), options(limits, context));
    // Brackets may not go around data. `array` in turn would take a lone `{ length: 1 }` for its options.
    if (isData(item)) return call('array', printer(item)(item, deeper(context)), hasOptionKey(item) ? '{}' : undefined);
    return partsShown(1, context) === 0 ? '[…]' : `[${printer(item)(item, deeper(context))}]`;
  },
  tuple: printItems,
  unordered: printItems,
  object: printObject,
  record: ({ item, keys }, context) =>
    call('record', printer(item)(item, deeper(context)), keys && `{ keys: ${printer(keys)(keys, context)} }`),
  anyOf: printAlternatives,
  allOf: ({ members }, context) => printAll(members, context, context.depth, 'allOf(', ')'),
  not: (node, context) => `not(${printer(negatedBy(node))(negatedBy(node), context)})`,
  lazy: (node, context) => `lazy(() => ${context.brief ? '…' : nameShape(node, context)})`,
  optional: ({ inner, fallback }, context) => {
    if (inner.kind === 'nullable' && !fallback) return `nullish(${printer(inner.inner)(inner.inner, context)})`;
    return call('optional', printer(inner)(inner, context), fallback && options({ default: fallback.value }, context));
  },
  nullable: ({ inner }, context) => `nullable(${printer(inner)(inner, context)})`,
  example: (node, context) => {
    const data = printValue(node.example, { ...context, printHole } as PrintContext);
    return call(node.helper, node.helper === 'contains' ? data.slice(1, -1) : data, options(node.options, context));
  },
  transform: ({ inner, convert }, context) => `transform(${printer(inner)(inner, context)}, ${printFunction(convert)})`,
  doc: (node, context) => `${receiver(node.inner, context)}.withDoc(${printValue(node.doc, context)})`,
  message: (node, context) => `${receiver(node.inner, context)}.withMessage(${printValue(node.message, context)})`,
  options: (node, context) =>
    node.options.indifferentAccess && Object.keys(node.options).length === 1
      ? `${receiver(node.inner, context)}.withIndifferentAccess()`
      : call('schema', printer(node.inner)(node.inner, context), options(node.options, context)),
  predicate: ({ name, test, message }, context) => {
    if (name === undefined) return printFunction(test);
    return call('rule', quote(name, "'"), printFunction(test), message && printValue(message, context));
  },
  rules: (node) => `rules(${printFunction(node.block)})`,
  asymmetric: (node, context) => printMatcher(node.matcher, context),
  standard: (node) => `${String(node.schema['~standard'].vendor).replace(/^\d|[^\w$]/g, '')}Schema`,
  external: (node, { brief }) => (brief && node.brief) || node.source,
};

/** In expected data, a literal would be read as more data. Only the kinds that are holes there can stand bare. */
function printHole(node: Node, margin: Margin): string {
  const context = margin as PrintContext;
  const bare = patternOfHole(node) ?? node;
  const text = printer(bare)(bare, context);
  const isBare = bare !== node || node.kind === 'asymmetric' || node.kind === 'standard' || HOLE_TYPE.test(text);
  return isBare ? text : asSchema(node, text);
}

/** The bounds as the user gave them. */
export function boundsOf({ to, bounds }: CoerceNode): { [Name in keyof Bounds]: unknown } {
  if (to !== 'date') return bounds;
  return Object.fromEntries(Object.entries(bounds).map(([name, time]) => [name, new Date(time)]));
}

function hasOptionKey(node: Node): boolean {
  return (
    node.kind === 'object' && node.fields.some(({ key }) => /^(?:length|m(?:in|ax)Length|unique)$/.test(String(key)))
  );
}

function printItems({ kind, items, rest }: NodeOf<'tuple' | 'unordered'>, context: PrintContext): string {
  const list = printAll(items, context, context.depth + 1);
  if (kind === 'tuple' && !rest && (items.length === 0 || context.asData)) return list;
  return call(kind, list, rest && `{ rest: ${printer(rest)(rest, deeper(context))} }`);
}

function printAlternatives(node: AnyOfNode, context: PrintContext): string {
  const { members } = node;
  if (context.asData && patternOfHole(node)) return printer(members[0])(members[0], context);
  // Only a Set can hold `undefined`, and its other members are values too.
  if (members.some((member) => member.kind === 'const' && member.value === undefined)) {
    const values = members.map((member) => Reflect.get(member, member.kind === 'example' ? 'example' : 'value'));
    return printValue(new Set(values), { ...context, printHole } as PrintContext);
  }
  return printAll(members, context, context.depth, ...(members.length > 1 ? [] : ['anyOf(', ')']));
}

function printObject(node: ObjectNode, context: PrintContext): string {
  const within = indented(context);
  const parts: string[] = [];
  for (let index = 0; index < partsShown(node.fields.length, context); index++) {
    limitDepth(within.depth);
    const field = node.fields[index];
    const text = printer(field.node)(field.node, within);
    parts.push(node.isMap ? `[${printValue(field.key, within)}, ${text}]` : `${printKey(field.key)}: ${text}`);
  }
  const [open, close] = node.isMap ? ['new Map([', '])'] : '{}';
  const shape = group(open, parts, close, context, node.fields.length);
  const hasOptions = (node.extraKeys && !context.asData) || node.patterns.length > 0;
  return hasOptions ? call('object', shape, objectOptions(node, context)) : shape;
}

function objectOptions({ extraKeys, patterns }: ObjectNode, context: PrintContext): string {
  const within = indented(context);
  const pairs = patterns.map(
    ({ regexp, node }) => `[${regexp}, ${printer(node)(node, { ...within, indent: `${within.indent}  ` })}]`,
  );
  const parts = extraKeys ? [`extraKeys: '${extraKeys}'`] : [];
  if (pairs.length > 0) parts.push(`patterns: ${group('[', pairs, ']', within)}`);
  return group('{', parts, '}', context);
}

function printAll(nodes: readonly Node[], context: PrintContext, depth: number, open = '[', close = ']'): string {
  limitDepth(depth);
  // Nested alternatives enter no container, but a brief text has to end somewhere.
  const within = { ...indented(context), depth: context.brief ? context.depth + 1 : depth };
  const shown = partsShown(nodes.length, context.brief ? { ...context, depth: context.depth - 1 } : context);
  const parts: string[] = [];
  for (let index = 0; index < shown; index++) parts.push(printer(nodes[index])(nodes[index], within));
  return group(open, parts, close, context, nodes.length);
}

function deeper(context: PrintContext): PrintContext {
  limitDepth(context.depth + 1);
  return { ...context, depth: context.depth + 1 };
}

function call(name: string, ...parts: (string | undefined)[]): string {
  // Joining with `+` leaves long texts uncopied.
  return `${name}(${parts.reduce((text, part) => (part === undefined ? text : text ? `${text}, ${part}` : part), '')})`;
}

function options(given: object, context: PrintContext): string | undefined {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return entries.length === 0 ? undefined : printValue(Object.fromEntries(entries), { ...context, depth: 0 });
}

/** A literal has no methods until `schema()` has made it a Schema. */
function receiver(node: Node, context: PrintContext): string {
  return asSchema(node, printer(node)(node, context));
}

function asSchema(node: Node, text: string): string {
  const isLiteral =
    /^(?:const|same|type|instance|pattern|array|tuple|object|anyOf|predicate|asymmetric|standard)$/.test(node.kind);
  return isLiteral && !/^(?:equal|array|tuple|object|anyOf|rule)\(/.test(text.slice(0, 8)) ? `schema(${text})` : text;
}

function nameShape(node: LazyNode, { shapes }: PrintContext): string {
  const target = resolve(node);
  const known = shapes.findIndex((shape) => equalNodes(shape, target));
  return shapeName(known < 0 ? shapes.push(target) - 1 : known);
}

function shapeName(index: number): string {
  return index === 0 ? 'shape' : `shape${index + 1}`;
}
