import type { Field, FieldGroup, FieldKind, FieldMap } from '../../../record/coverage-format';
import { type DocumentCoverage, type ResponseCoverage, responseKey, type Share } from '../coverage';

export function placeOf(group: FieldGroup, field: Field): string {
  return `${group.at}/${field.step}`;
}

/** The fields that count: those that some response which is not left out can reach. */
export class FieldCoverage {
  /** Each with the name of a response that reaches it. */
  readonly groups: ReadonlyMap<FieldGroup, string>;
  readonly responses: readonly ResponseCoverage[];
  /** The names of the responses some of whose fields are unknown. */
  readonly unreadable: readonly string[];
  private readonly groupsByPlace: ReadonlyMap<string, FieldGroup>;

  /** `undefined` unless the document's fields were measured. */
  static of({ fields, responses }: DocumentCoverage): FieldCoverage | undefined {
    return fields && new FieldCoverage(fields.map, fields.covered, responses);
  }

  private constructor(
    readonly map: FieldMap,
    private readonly covered: ReadonlySet<string>,
    responses: readonly ResponseCoverage[],
  ) {
    this.groupsByPlace = new Map(map.groups.map((group) => [group.at, group]));
    this.responses = responses.filter(({ ignored }) => !ignored);
    const names = new Set(this.responses.map(responseKey));
    this.unreadable = map.unreadable.filter((name) => names.has(name));
    this.groups = this.reachedFrom(this.responses, () => true);
  }

  isCovered(group: FieldGroup, field: Field): boolean {
    return this.covered.has(placeOf(group, field));
  }

  units(groups: Iterable<FieldGroup> = this.groups.keys()): { at: string; kind: FieldKind; covered: boolean }[] {
    return [...groups].flatMap((group) =>
      group.fields.map((one) => ({ at: placeOf(group, one), kind: group.kind, covered: this.isCovered(group, one) })),
    );
  }

  share(groups?: Iterable<FieldGroup>): Share {
    const units = this.units(groups);
    return { covered: units.filter(({ covered }) => covered).length, total: units.length };
  }

  atTopOf(response: ResponseCoverage): FieldGroup[] {
    return this.groupsAt(this.map.responses[responseKey(response)]);
  }

  beneath(field: Field): FieldGroup[] {
    return this.groupsAt(field.beneath);
  }

  /** The groups that some responses reach through the fields that are `passable`, each with the nearest of them. */
  reachedFrom(
    responses: readonly ResponseCoverage[],
    passable: (group: FieldGroup, field: Field) => boolean,
  ): Map<FieldGroup, string> {
    const reached = new Map<FieldGroup, string>();
    const add = (groups: readonly FieldGroup[], name: string): void => {
      for (const group of groups) if (!reached.has(group)) reached.set(group, name);
    };
    for (const response of responses) add(this.atTopOf(response), responseKey(response));
    // A map's iterator also visits the entries that are added on the way.
    for (const [group, name] of reached) {
      for (const field of group.fields) if (field.beneath && passable(group, field)) add(this.beneath(field), name);
    }
    return reached;
  }

  private groupsAt(places: readonly string[] = []): FieldGroup[] {
    return places.flatMap((at) => this.groupsByPlace.get(at) ?? []);
  }
}
