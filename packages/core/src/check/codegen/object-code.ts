import { quote } from '../../values/text';
import type { Writer } from './generate';
import { listedCode, MOST_COMPARED, patternCode, positionsOf } from './scalar-code';
import { ALWAYS, type FieldShape, type FieldsShape, NEVER } from './shape';

export const unless = (test: string): string => `if(!(${test}))return false;`;

/** Statements that return false unless the object `v` has the fields. Reading by name is quickest, where that will do. */
export function demandFields(shape: FieldsShape, writer: Writer): string {
  const { fields, others, otherKeys } = shape;
  const isOpen = others === ALWAYS && !otherKeys;
  const isLargeJson = writer.isJson && fields.length > MOST_COMPARED;
  if (isLargeJson || !(isOpen || others === NEVER)) return fieldsByKey(shape, writer);
  if (writer.isJson) {
    const values = fields.map((field) => jsonField(field, writer)).join('');
    return values + listsRequired(fields, isOpen, writer);
  }
  const tests = fields.map((field) => `x=v[${writer.builder.key(field.key)}];${unless(passes(field, writer))}`);
  return `${tests.join('')}${refuseOthers(shape, writer)}`;
}

function passes({ shape, required }: FieldShape, writer: Writer): string {
  return `${required ? 'x!==undefined&&' : 'x===undefined||'}${writer.code(shape, 'x')}`;
}

function refuseOthers({ fields, others, patterned = [] }: FieldsShape, writer: Writer): string {
  const { builder } = writer;
  if (others === ALWAYS && patterned.length === 0) return '';
  const keys = fields.map(({ key }) => key);
  const isInTurn = keys.length > MOST_COMPARED ? `k===${builder.ref(keys)}[i++]||` : '';
  const tests = patterned.map(
    ({ regexp, shape }) =>
      `if(${patternCode(regexp, 'k', builder)}){x=v[k];if(!${writer.code(shape, 'x')})return false;isKnown=true}`,
  );
  const other = `let isKnown=${others === ALWAYS};${tests.join('')}if(!isKnown)return false`;
  return `let i=0;for(const k in v)if(!(${isInTurn}${listedCode(keys, 'k', builder)})){${other}}`;
}

// Reading by name finds hidden and inherited keys too, which in JSON must neither fail nor count as there. So the keys
// are also listed with `for … in`. That lists only the object's own, since the code gives up on one that inherits any.

function jsonField(field: FieldShape, writer: Writer): string {
  const key = quote(field.key);
  if (field.required) return `x=v[${key}];${unless('x!==undefined')}${writer.demand(field.shape, 'x')}`;
  return `x=v[${key}];${unless(`${passes(field, writer)}||!isEnumerable.call(v,${key})`)}`;
}

const keysOf = (fields: readonly FieldShape[], required: boolean): string[] =>
  fields.filter((field) => field.required === required).map(({ key }) => key);

/** It lists even an object that need have no key. One whose keys cannot be listed fails in the walk, and must throw here. */
function listsRequired(fields: readonly FieldShape[], isOpen: boolean, { builder }: Writer): string {
  const [required, optional] = [keysOf(fields, true), keysOf(fields, false)];
  const isRequired = listedCode(required, 'k', builder);
  const step = isOpen
    ? `if((${isRequired}?++n:n)===${required.length})break;`
    : `if(${isRequired})n++;else ${unless(`${listedCode(optional, 'k', builder)}||v[k]===undefined`)}`;
  return `let n=0;for(const k in v)${step}${unless(`n===${required.length}`)}`;
}

/** Goes by the keys that the object has, as only `for … in` tells cheaply which are enumerable. */
function fieldsByKey({ fields, others, otherKeys }: FieldsShape, writer: Writer): string {
  const { builder } = writer;
  const keys = fields.map(({ key }) => key);
  const isLarge = keys.length > MOST_COMPARED;
  const lines = fields.map(
    ({ key, shape, required }, index) =>
      `case ${isLarge ? index : quote(key)}:${unless(writer.code(shape, 'x'))}${required ? 'found++;' : ''}break;`,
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
    `let found=0,last=0;for(const k in v){if(${writer.isJson ? '' : '!owns.call(v,k)||'}(x=v[k])===undefined)continue;` +
    `${find}switch(${isLarge ? 'i' : 'k'}){${lines.join('')}default:${other}}}` +
    unless(`found===${keysOf(fields, true).length}`)
  );
}
