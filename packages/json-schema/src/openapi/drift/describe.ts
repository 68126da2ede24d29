// From a fault, as the evaluator or the core has it, to what an entry says of it.

import type { Fault, Path, Problem } from '@ratify/core/adapter';
import type { Exchange } from '@ratify/core/responses';
import type { Breach } from '../../schema/check/hooks';
import { mayHold } from '../../schema/check/narrow-union';
import type { Place } from '../../schema/check/place';
import { placeOf, placeWithin } from '../../schema/check/places-of';
import { describesKeys, type JsonType, mayApply } from '../../schema/rules/rule';
import { fieldFault } from '../document/leniency';
import { foundName, foundValue, SECRET, typeOf, typeOrEmpty } from './found';

export interface Description {
  /** Left out for the place of the part that is being checked. */
  readonly at?: string | undefined;
  readonly rule: string;
  readonly found: string;
}

/** Gives the fault as a message would have it, which tells whether a secret was hidden. */
type Preview = () => Fault | undefined;

/** `undefined` for a fault that is the test's own. */
export function describeBreach({ keyword, place, rule, key }: Breach, preview: Preview): Description | undefined {
  if (key !== undefined) return describeKey(keyword, place, key, preview);
  const { value } = place;
  const broken = keyword === 'anyOf' ? unionRule(place) : keyword;
  // No one member of the union is to blame for a tag, so it is the union's.
  const at = keyword === 'discriminator' ? placeOf(place.holder as Place) : placeOf(place, rule);
  if (broken === 'enum' || broken === 'discriminator') {
    return {
      at,
      rule: broken,
      found: typeof value === 'string' && preview()?.actual !== value ? SECRET : foundValue(value),
    };
  }
  return { at, rule: broken, found: broken === 'type' ? typeOf(value) : typeOrEmpty(value) };
}

function describeKey(rule: string, place: Place, key: string, preview: Preview): Description | undefined {
  const written = place.inForce.filter(({ isWritten }) => isWritten);
  if (rule === 'required' || rule === 'dependentRequired') {
    const isSymbol = Object.getOwnPropertySymbols(place.value).some(({ description }) => description === key);
    const isProperty = mayApply(place.inForce).some(({ isWritten, properties }) => isWritten && properties?.has(key));
    const demanding = written.find(({ required }) => required?.includes(key));
    const owners = demanding?.properties?.has(key) ? { inForce: [demanding] } : place;
    const at = isProperty ? placeWithin(owners, key) : (demanding?.at ?? placeOf(place));
    return isSymbol ? undefined : { at, rule, found: key };
  }
  const owner =
    written.find((one) => (rule === 'propertyNames' ? one.propertyNames : one.additionalProperties)) ??
    written.filter(describesKeys).at(-1);
  const found = preview()?.path.at(-1) === place.spell(key) ? foundName(key) : SECRET;
  return { at: owner?.at ?? placeOf(place), rule, found };
}

/** A union often only adds null, or lists values. Its entry must then be as narrow as one for a type or an `enum`. */
function unionRule({ inForce, type, value, isContainer }: Place): string {
  if (!inForce.every((rule) => mayHold(rule, type as JsonType))) return 'type';
  const isListing = mayApply(inForce).some(({ own }) => own.enum?.some((one) => typeOf(one) === typeOf(value)));
  return isListing && !isContainer ? 'enum' : 'anyOf';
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
  const mediaType = message?.mediaType?.essence ?? '(none)';
  const last = String(path.at(-1));
  const name = (): string => (String(preview()?.path.at(-1)) === last ? foundName(last) : SECRET);
  if (problem.is === 'missing') return { rule: 'required', found: last };
  if (problem.is === 'extra') return { rule: 'parameters', found: name() };
  if (problem.is === 'keyword') return fieldFault(problem.keyword, name(), actual);
  if (problem.is !== 'response') return { rule: problem.code, found: typeOrEmpty(actual) };
  const { response } = problem;
  switch (response.kind) {
    case 'status':
      return { rule: 'status', found: String(exchange.status) };
    case 'security':
      return { rule: 'security', found: response.sent.map((sent) => sent.name || sent.in).join(', ') || '(none)' };
    case 'path':
    case 'method':
      return { rule: response.kind, found: exchange.methods().at(-1) as string };
    case 'mediaType':
      return { rule: 'mediaType', found: mediaType };
    case 'unwantedBody':
      return { rule: 'body', found: mediaType };
    case 'missingBody':
      return { rule: 'required', found: 'body' };
    default:
      return { rule: response.kind, found: last === 'body' ? mediaType : name() };
  }
}
