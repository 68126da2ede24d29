import type { CoerceNode } from '../../schema/node';
import { union } from './combine';
import { type ExportContext, narrower, unrepresentable } from './context';
import type { Keywords } from './drafts';
import { describeNumber } from './numbers';

/** How far from 1970 a Date can be. */
const MAX_SECONDS = 8.64e12;

// These stop short of the lengths at which a number may lose digits, overflow or vanish, and so fail to convert.
const NUMERALS = {
  integer: '^[+-]?\\d{1,15}$',
  number: '^[+-]?(?:\\d{1,15}(?:\\.\\d{1,99})?|\\.\\d{1,99})(?:[Ee][+-]?\\d{1,2})?$',
  epochSeconds: '^[+-]?\\d{1,12}(?:\\.\\d{1,99})?$',
};

function describeOutput({ to, bounds }: CoerceNode, context: ExportContext): Keywords {
  context.conversions.count++;
  if (to === 'integer' || to === 'number') return describeNumber(to, bounds, context);
  return to === 'boolean' ? { type: 'boolean' } : unrepresentable(`the object that coerce.${to}() gives`, context);
}

export function describeCoerced(node: CoerceNode, context: ExportContext): Keywords {
  if (context.side === 'output') return describeOutput(node, context);
  const { to, bounds } = node;
  const { draft } = context;
  if (to === 'boolean') return { enum: [true, false, 'true', 'false'] };
  if (to === 'url' || to === 'regexp')
    return unrepresentable(`the text that coerce.${to}() takes`, context, { type: 'string' });
  if (to === 'date') {
    const day = { type: 'string', format: 'date' };
    const instantButNoLeapSecond = { type: 'string', format: 'date-time', pattern: '^.{17}[0-5]' };
    const either = union([day, instantButNoLeapSecond], draft);
    return Object.keys(bounds).length > 0 ? unrepresentable('bounds on a date', context, either) : either;
  }

  const range = to === 'epochSeconds' ? { min: -MAX_SECONDS, max: MAX_SECONDS } : bounds;
  const number = describeNumber(to === 'integer' ? to : 'number', range, context);
  const either = union([number, { type: 'string', pattern: NUMERALS[to] }], draft);
  if (Object.keys(bounds).length > 0) return unrepresentable('bounds on a number given as text', context, either);
  return narrower(either, `not() of coerce.${to}()`, context);
}
