import type { Field, FieldGroup } from '../../../record/coverage-format';
import { type DocumentCoverage, type ResponseCoverage, responseKey, type Share } from '../coverage';

export function placeOf(group: FieldGroup, field: Field): string {
  return `${group.at}/${field.step}`;
}

export type FieldCoverage = NonNullable<ReturnType<typeof fieldCoverage>>;

/** The fields that count: those that some response which is not left out can reach. `undefined` if none were measured. */
export function fieldCoverage(document: DocumentCoverage) {
  if (!document.fields) return undefined;
  const { map, covered } = document.fields;
  const responses = document.responses.filter(({ ignored }) => !ignored);
  const names = new Set(responses.map(responseKey));
  /** The names of the responses some of whose fields are unknown. */
  const unreadable = map.unreadable.filter((name) => names.has(name));
  const byPlace = new Map(map.groups.map((group) => [group.at, group]));
  const groupsAt = (places: readonly string[] = []): FieldGroup[] => places.flatMap((at) => byPlace.get(at) ?? []);
  const atTopOf = (response: ResponseCoverage): FieldGroup[] => groupsAt(map.responses[responseKey(response)]);
  const beneath = (field: Field): FieldGroup[] => groupsAt(field.beneath);
  const isCovered = (group: FieldGroup, field: Field): boolean => covered.has(placeOf(group, field));
  /** Each with the name of a response that reaches it. */
  const groups = reachedFrom(responses, () => true);

  /** The groups that some responses reach through the fields that are `passable`, each with the nearest of them. */
  function reachedFrom(some: readonly ResponseCoverage[], passable: typeof isCovered): Map<FieldGroup, string> {
    const reached = new Map<FieldGroup, string>();
    const add = (found: readonly FieldGroup[], name: string): void => {
      for (const group of found) if (!reached.has(group)) reached.set(group, name);
    };
    for (const response of some) add(atTopOf(response), responseKey(response));
    // A map's iterator also visits the entries that are added on the way.
    for (const [group, name] of reached) {
      for (const field of group.fields) if (field.beneath && passable(group, field)) add(beneath(field), name);
    }
    return reached;
  }

  const units = (some: Iterable<FieldGroup> = groups.keys()) =>
    [...some].flatMap((group) =>
      group.fields.map((one) => ({ at: placeOf(group, one), kind: group.kind, covered: isCovered(group, one) })),
    );
  const share = (some?: Iterable<FieldGroup>): Share => {
    const all = units(some);
    return { covered: all.filter((unit) => unit.covered).length, total: all.length };
  };
  return { map, responses, unreadable, groups, atTopOf, beneath, isCovered, reachedFrom, units, share };
}
