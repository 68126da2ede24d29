import { nodeOf } from '../schema/brand';
import type { Node } from '../schema/node';
import { builtInName, className, isObject, isPlain, timeOf } from '../values/kind';
import { limitDepth } from '../values/limit';
import { enumerableKeys } from '../values/property';
import { clip, isIdentifier, quote, reveal } from '../values/text';
import { scalarText } from '../values/text-form';
import { group, indented, type Margin, partsShown } from './layout';

export const ONE_LINE: Margin = { indent: '', depth: 0, brief: true };

interface ValueContext extends Margin {
  /** Prints a schema that stands in expected data. */
  readonly printHole?: (node: Node, context: Margin) => string;
}

/** Source text for a value. Functions print by name, and an object that contains itself as `circular`. */
export function printValue(value: unknown, context: ValueContext, outer = new Set<object>()): string {
  limitDepth(context.depth);
  if (!isObject(value)) return printPrimitive(value);
  if (outer.has(value)) return 'circular';
  const hole = nodeOf(value);
  if (hole && context.printHole) return context.printHole(hole, context);
  if (typeof (value as { asymmetricMatch?: unknown }).asymmetricMatch === 'function') {
    return hole ? String(value) : printMatcher(value, context);
  }
  const name = builtInName(value);
  const whole = name ? printBuiltIn(value, name) : printScalar(value);
  if (whole) return whole;
  outer.add(value);
  const within = indented(context);
  const isList = Array.isArray(value) || (name !== undefined && Symbol.iterator in value);
  const items: unknown[] = isList ? Array.from(value as Iterable<unknown>) : enumerableKeys(value);
  const parts: string[] = [];
  for (let index = 0; index < partsShown(items.length, context); index++) {
    const item = items[index];
    if (isList) parts.push(printValue(item, within, outer));
    else parts.push(`${printKey(item)}: ${printValue(Reflect.get(value, item as PropertyKey), within, outer)}`);
  }
  outer.delete(value);
  const body = isList ? group('[', parts, ']', context, items.length) : group('{', parts, '}', context, items.length);
  if (Array.isArray(value) || isPlain(value)) return body;
  const type = printFunction(value.constructor);
  if (isList) return type === 'Buffer' ? `Buffer.from(${body})` : `new ${type}(${body})`;
  const blank =
    name === 'Error' ? `new ${type}(${quote((value as Error).message, "'")})` : `Object.create(${type}.prototype)`;
  return name === 'Error' && items.length === 0 ? blank : `Object.assign(${blank}, ${body})`;
}

function printBuiltIn(value: object, name: string): string | undefined {
  if (name === 'Date')
    return `new Date(${Number.isNaN(timeOf(value)) ? 'NaN' : quote(new Date(timeOf(value)).toISOString(), "'")})`;
  if (name === 'RegExp') return String(value);
  if (name === 'URL') return `new URL(${quote(String(value), "'")})`;
  if (/^(?:String|Number|Boolean|BigInt)$/.test(name)) return `Object(${printPrimitive(value.valueOf())})`;
  return name.startsWith('Temporal.') ? `${name}.from(${quote(String(value), "'")})` : undefined;
}

/** A value of a well-known class, made from its text. How another class is made cannot be known. */
function printScalar(value: object): string | undefined {
  const text = isPlain(value) || Array.isArray(value) ? undefined : scalarText(value);
  if (text === undefined) return undefined;
  const type = printFunction(value.constructor);
  const argument = `(${quote(text, "'")})`;
  if (type === 'Dayjs') return `dayjs${argument}`;
  if ('isLuxonDateTime' in value) {
    const { zoneName: zone, locale } = value as Record<string, unknown>;
    return `DateTime.fromISO(${quote(text, "'")}, ${printValue({ zone, locale }, ONE_LINE)})`;
  }
  return /^(?:ObjectId|UUID|Decimal(?:128)?|Big(?:Number)?)$/.test(type) ? `new ${type}${argument}` : undefined;
}

function printPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value, "'");
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return printFunction(value);
  if (typeof value !== 'symbol') return String(value);
  const { description } = value;
  if (description === undefined) return 'Symbol()';
  if (Reflect.get(Symbol, description.slice('Symbol.'.length)) === value) return description;
  return `Symbol${Symbol.keyFor(value) === undefined ? '' : '.for'}(${quote(description, "'")})`;
}

/** A function written in place is named after its key, which may be any text or a reserved word. */
export function printFunction(fn: unknown): string {
  const name = typeof fn === 'function' ? className(fn).replace(/^bound /, '') : '';
  const owner = [Number, Array, Object].find((type) => Reflect.get(type, name) === fn);
  if (owner && fn !== undefined) return `${owner.name}.${name}`;
  return isIdentifier(name) && !RESERVED.test(name) ? name : 'anonymous';
}

const RESERVED =
  /^(?:await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

export function printKey(key: unknown): string {
  if (typeof key !== 'string' || key === '__proto__') return `[${printPrimitive(key)}]`;
  return isIdentifier(key) ? key : quote(key, "'");
}

/** An asymmetric matcher as it was written. Runners differ in how they print their own, but agree on these fields. */
export function printMatcher(matcher: object, context: Margin = ONE_LINE): string {
  const { sample, inverse, precision } = matcher as { sample?: unknown; inverse?: boolean; precision?: number };
  const title = matcher.toString === Object.prototype.toString ? '' : String(matcher);
  const name = title.replace(/^not\.|^Number|Not(?=[A-Z])/g, '').replace(/^./, (first) => first.toLowerCase());
  if (!isIdentifier(name)) return 'asymmetricMatcher';
  const isBuiltIn = /^(?:any|anything|closeTo|arrayOf|(?:array|object|string|schema)(?:Containing|Matching))$/.test(
    name,
  );
  const values = name === 'anything' ? [] : !isBuiltIn && Array.isArray(sample) ? sample : [sample];
  if (name === 'closeTo') values.push(precision);
  const text = values.map((value) => printValue(value, context)).join(', ');
  return `expect.${inverse ? 'not.' : ''}${name}(${context.brief ? reveal(clip(text, 80)) : text})`;
}
