import type { Writer } from './generate';
import type { Shape } from './shape';

/** How deep recursive code goes before it gives up, as it must on a value that contains itself. */
const MOST_RECURSIVE_LEVELS = 40;
/** How many recursive calls one walk allows. A value that shares its parts can take exponentially many. */
const MOST_RECURSIONS = 1_000_000;

/** Giving up spends all of the walk's `recursions`, or the code would be tried again at each level of the value. */
const GIVE_UP = `{w.recursions=${MOST_RECURSIONS};throw w}`;

/** A call of the function for a recursive shape. `n` counts the levels. */
export function recursiveCode({ target, levels }: Shape & { kind: 'recursive' }, v: string, writer: Writer): string {
  writer.builder.unless(`w.recursions>=${MOST_RECURSIONS}`);
  const guard = `if(++w.recursions>${MOST_RECURSIONS}||n>${MOST_RECURSIVE_LEVELS})${GIVE_UP}`;
  const name = writer.builder.define('v,n,w', () => `${guard}return ${writer.code(target.shape, 'v')}`, target);
  return `${name}(${v},n+${levels},w)`;
}

/** Going down again for the next member would take exponential time. The walk remembers its verdicts, and so takes over. */
export function choiceCode(shape: Shape & { kind: 'choice' }, v: string, writer: Writer): string {
  const attempt = (member: Shape): string =>
    `if(${writer.code(member, 'v')})return true;if(w.recursions!==x)${GIVE_UP}`;
  return writer.call(shape, v, () => `x=w.recursions;${shape.members.map(attempt).join('')}return false`);
}
