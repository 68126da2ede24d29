import { quote } from '../../values/text';
import { ANY_ABSENT, bitFor, EVERYTHING } from './field-mask';
import type { Writer } from './generate';
import { listedCode, MOST_COMPARED, positionsOf } from './scalar-code';
import { type FieldShape, type FieldsShape, isAlways, isNever } from './shape';

export const unless = (test: string): string => `if(!(${test}))return false;`;

/** The body of a function that checks the object `v`. Reading its fields by name is quickest, where that will do. */
export function fieldsBody(shape: FieldsShape, writer: Writer): string {
  const { fields, others, otherKeys } = shape;
  const isOpen = isAlways(others) && !otherKeys;
  if (writer.isJson && isOpen && fields.length <= MOST_COMPARED) return ownFieldsByName(fields, writer);
  if (writer.isJson || !(isOpen || isNever(others))) return fieldsByKey(shape, writer);
  const tests = fields.map((field) => `${read(field, writer)}${unless(passes(field, writer))}`);
  return `${tests.join('')}${refuseOthers(shape, writer, 'false')}return true`;
}

/** The body of a function that gives the mask of the fields that do not plainly pass. */
export function scanBody(shape: FieldsShape, writer: Writer): string {
  const tests = shape.fields.map((field, index) =>
    isNever(field.shape)
      ? `d|=${bitFor(index) | ANY_ABSENT};`
      : `${read(field, writer)}if(!(${passes(field, writer)}))d|=${bitFor(index)};`,
  );
  const isPlain = writer.code({ kind: 'is', type: 'plain' }, 'v');
  return `if(!${isPlain})return ${EVERYTHING};let d=0;${tests.join('')}${refuseOthers(shape, writer, EVERYTHING)}return d`;
}

function read({ key }: FieldShape, { builder }: Writer): string {
  return `x=v[${builder.key(key)}];`;
}

function passes({ shape, required }: FieldShape, writer: Writer): string {
  return `${required ? 'x!==undefined&&' : 'x===undefined||'}${writer.code(shape, 'x')}`;
}

function refuseOthers({ fields, others }: FieldsShape, { builder }: Writer, answer: string | number): string {
  if (isAlways(others)) return '';
  const keys = fields.map(({ key }) => key);
  const isInTurn = keys.length > MOST_COMPARED ? `k===${builder.ref(keys)}[i++]||` : '';
  return `let i=0;for(const k in v)if(!(${isInTurn}${listedCode(keys, 'k', builder)}))return ${answer};`;
}

/** Reading by name finds hidden and inherited keys too, which in JSON must neither fail nor count as there. */
function ownFieldsByName(fields: readonly FieldShape[], writer: Writer): string {
  const { builder } = writer;
  const tests = fields.map((field) => {
    const key = quote(field.key);
    const isAbsent = field.required ? '' : `||!isEnumerable.call(v,${key})`;
    return `x=v[${key}];${unless(passes(field, writer) + isAbsent)}`;
  });
  const required = fields.filter((field) => field.required).map(({ key }) => key);
  // An object whose keys cannot be listed fails in the walk, so it must throw here.
  if (required.length === 0) return `${tests.join('')}for(const k in v)break;return true`;
  const isLast = `${listedCode(required, 'k', builder)}&&owns.call(v,k)&&++n===${required.length}`;
  return `${tests.join('')}let n=0;for(const k in v)if(${isLast})return true;return false`;
}

/** Goes by the keys that the object has, as only `for … in` tells cheaply which are enumerable. */
function fieldsByKey({ fields, others, otherKeys }: FieldsShape, writer: Writer): string {
  const { builder } = writer;
  const keys = fields.map(({ key }) => key);
  const isLarge = keys.length > MOST_COMPARED;
  const lines = fields.map(
    ({ key, shape, required }, index) =>
      `case ${isLarge ? index : quote(key)}:${unless(writer.code(shape, 'x'))}${required ? 'n++;' : ''}break;`,
  );
  const other =
    (otherKeys ? unless(writer.code(otherKeys, 'k')) : '') +
    unless(typeof others === 'function' ? writer.byKey(others) : writer.code(others, 'x'));
  // Objects of one kind have their keys in one order, so the key that followed last time is tried before a lookup.
  const [names, guesses] = isLarge ? [builder.ref(keys), builder.ref(new Int32Array(keys.length + 1))] : [];
  const find = isLarge
    ? `let i=${guesses}[last];if(${names}[i]!==k){i=${builder.ref(positionsOf(keys))}.get(k)??-1;if(i>=0)${guesses}[last]=i}if(i>=0)last=i+1;`
    : '';
  return (
    'let n=0,last=0;for(const k in v){if(!owns.call(v,k)||(x=v[k])===undefined)continue;' +
    `${find}switch(${isLarge ? 'i' : 'k'}){${lines.join('')}default:${other}}}` +
    `return n===${fields.filter(({ required }) => required).length}`
  );
}
