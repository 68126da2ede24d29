// From a fault, as the evaluator or the core has it, to what an entry says of it.

import { type Fault, type KeywordProblem, type Path, type Problem, withoutSecrets } from '@ratify/core/engine';
import type { Exchange } from '@ratify/core/responses';
import { typeOf } from '../../json/type-of';
import type { RuleFault } from '../../schema/check/hooks';
import { mayHold } from '../../schema/check/narrow-union';
import type { Part } from '../../schema/check/part';
import { placeOf, placeWithin } from '../../schema/check/places-of';
import { allowsType, describesKeys, type JsonType, mayApply, pooled, type Rule } from '../../schema/rules/rule';
import type { Places } from '../document/places';
import { RULES_OF_VALUES } from './entry';
import { foundMiss, foundName, foundValue, NONE, SECRET, SECRET_NUMBER, typeOrEmpty } from './found';

export interface Description {
  /** A place as it is stored. It is left out for the part that is being checked, such as a body or a header. */
  readonly at?: string | undefined;
  readonly rule: string;
  readonly found: string;
  /** The key, value or path that `found` or `at` may give only by its kind. It is looked up, and never stored. */
  readonly exact?: string | number | undefined;
}

type Preview = () => Fault | undefined;

/** The fault as a message would have it, which tells whether a secret was hidden. */
function blanked(preview: Preview): Fault | undefined {
  const fault = preview();
  return fault && withoutSecrets(fault);
}

/** `undefined` for a fault that is the test's own. */
export function describeFault(fault: RuleFault, places: Places, preview: Preview): Description | undefined {
  const { keyword, part, key } = fault;
  if (key === undefined) return describeValue(fault, places, preview);
  if (part.fields.has(key)) return describeUnwanted(keyword, part, key, places, preview);
  const isSymbol = Object.getOwnPropertySymbols(part.value).some(({ description }) => description === key);
  return isSymbol ? undefined : describeMissing(keyword, part, key, places);
}

function describeValue({ keyword, part, rule }: RuleFault, places: Places, preview: Preview): Description {
  const { value, inForce, type } = part;
  const broken = keyword === 'anyOf' ? unionRule(part) : keyword;
  const refusing = broken === 'type' ? inForce.filter((one) => !allowsType(one, type as JsonType)) : rule && [rule];
  // No one member of the union is to blame for a tag, so it is the union's.
  const at = stored(places, broken === 'discriminator' ? placeOf(part.holder as Part) : placeOf(part, refusing));
  if (broken === 'type') return { at, rule: broken, found: typeOf(value) };
  const exact = typeof value === 'string' || Number.isSafeInteger(value) ? (value as string | number) : undefined;
  if (broken === 'format' && value && typeof value === 'string')
    return { at, rule: broken, found: foundMiss(value, rule?.own.format) };
  if (!RULES_OF_VALUES.includes(broken)) return { at, rule: broken, found: typeOrEmpty(value) };
  if (exact === undefined || blanked(preview)?.actual === exact)
    return { at, rule: broken, found: foundValue(value), exact };
  return { at, rule: broken, found: typeof exact === 'number' ? SECRET_NUMBER : SECRET, exact };
}

function describeMissing(rule: string, part: Part, key: string, places: Places): Description {
  // With no tag no member is checked, so the entry for a key that one member requires must not excuse this.
  if (rule === 'discriminator') return { at: stored(places, placeOf(part)), rule, found: NONE };
  const owner = requiring(part.inForce, key);
  if (owner && !owner.properties?.has(key)) return { at: places.ofObject(owner.at), rule, found: key };
  return { at: stored(places, placeWithin(owner ? [owner] : part.inForce, key) ?? placeOf(part)), rule, found: key };
}

/** The last of some rules that requires a key. A base schema comes first, and an entry there would excuse more. */
export function requiring(rules: readonly Rule[], key: string): Rule | undefined {
  return rules.filter(({ isWritten, required }) => isWritten && required?.includes(key)).at(-1);
}

function describeUnwanted(rule: string, part: Part, key: string, places: Places, preview: Preview): Description {
  const written = part.inForce.filter(({ isWritten }) => isWritten);
  // Under `extraKeys`, no keyword refuses the key. It is then the whole schema's, and not that of a base in its `allOf`.
  const isWhole = (one: Rule): boolean => (one.allOf.length > 1 ? pooled(one) : [one]).some(describesKeys);
  const owner =
    written.find((one) => (rule === 'propertyNames' ? one.propertyNames : one.additionalProperties)) ??
    written.filter(isWhole).at(-1);
  const found = blanked(preview)?.path.at(-1) === part.spell(key) ? foundName(key) : SECRET;
  return { at: owner ? places.ofObject(owner.at) : stored(places, placeOf(part)), rule, found, exact: key };
}

function stored(places: Places, at: string | undefined): string | undefined {
  return at === undefined ? undefined : places.canonical(at);
}

/** A union often only adds null, or lists values. Its entry must then be as narrow as one for a type or an `enum`. */
function unionRule({ inForce, type, value, isContainer }: Part): string {
  if (!inForce.every((rule) => mayHold(rule, type as JsonType))) return 'type';
  const isListing = mayApply(inForce).some(({ own }) => own.enum?.some((one) => typeOf(one) === typeOf(value)));
  return isListing && !isContainer ? 'enum' : 'anyOf';
}

/** For a field or a key that is written wrongly. A part of a form with the wrong media type also says which it had. */
export function describeField({ keyword }: KeywordProblem, name: string, actual: unknown): Description {
  return { rule: keyword, found: keyword === 'partType' ? `${name}: ${actual}` : name };
}

/** For a fault of an exchange that is found outside the evaluator. */
export function describeProblem(
  exchange: Exchange,
  path: Path,
  actual: unknown,
  problem: Problem,
  preview: Preview,
): Description {
  const message = path[0] === 'request' ? exchange.request : exchange;
  const mediaType = message?.mediaType?.essence ?? NONE;
  const last = String(path.at(-1));
  const name = (): string => (String(blanked(preview)?.path.at(-1)) === last ? foundName(last) : SECRET);
  if (problem.is === 'missing') return { rule: 'required', found: last };
  if (problem.is === 'extra') return { rule: 'parameters', found: name(), exact: last };
  if (problem.is === 'keyword') return describeField(problem.keyword, name(), actual);
  if (problem.is !== 'response') return { rule: problem.code, found: typeOrEmpty(actual) };
  const { response } = problem;
  const rule = response.kind;
  if (rule === 'status') return { rule, found: String(exchange.status) };
  if (rule === 'security') return { rule, found: response.sent.map((sent) => sent.name || sent.in).join(', ') || NONE };
  if (rule === 'path') return { rule, found: exchange.methods().at(-1) as string, exact: exchange.target().path };
  if (rule === 'method') return { rule, found: exchange.methods().at(-1) as string };
  if (rule === 'missingBody') return { rule: 'required', found: 'body' };
  if (rule === 'unwantedBody') return { rule: 'body', found: mediaType };
  return { rule, found: rule === 'mediaType' || last === 'body' ? mediaType : name() };
}
