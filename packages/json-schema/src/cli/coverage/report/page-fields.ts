import type { Field, FieldGroup } from '../../../record/coverage-format';
import { groupBy } from '../../run/group-by';
import { digits, plural } from '../../run/numbers';
import type { ResponseCoverage } from '../coverage';
import type { FieldCoverage } from '../fields/field-coverage';
import { type Gap, gapsOf } from '../fields/gaps';
import { type Content, html, type Markup } from './markup';
import { bar, figures, group, MOST_UNFOLDED, mark, row } from './page-parts';
import { GAPS, lackOf, percentOf, UNREADABLE_FIELDS } from './words';

const MOST_GAPS = 10;

/** The part of the page that shows one document's fields, by schema. */
export class FieldsView {
  private readonly schemas: [name: string, groups: FieldGroup[]][];
  private readonly ids: ReadonlyMap<string, string>;

  /** `id` is that of the view, and starts those of its schemas. */
  constructor(
    readonly coverage: FieldCoverage,
    readonly id: string,
  ) {
    const byName = groupBy([...coverage.groups.keys()], ({ within }) => within);
    // A body with no name of its own is called after its response, which has a space.
    const isBody = (name: string): number => Number(name.includes(' '));
    this.schemas = [...byName].sort(([a], [b]) => isBody(a) - isBody(b) || a.localeCompare(b, 'en'));
    this.ids = new Map(this.schemas.map(([name], index) => [name, `${id}-${index}`]));
  }

  /** The address of the schema of a response's body, if that has fields. */
  linkFrom(response: ResponseCoverage): string | undefined {
    const [top] = response.ignored ? [] : this.coverage.atTopOf(response);
    return top && this.linkTo(top.within);
  }

  toMarkup(): Markup {
    const { coverage, schemas } = this;
    const share = coverage.share();
    const gaps = gapsOf(coverage).slice(0, MOST_GAPS);
    const open = share.total <= MOST_UNFOLDED;
    const unreadable = coverage.unreadable.map((name) =>
      row({ words: name }, html`<span class="name"><code>${name}</code></span>`),
    );
    return html`<section id="${this.id}">
<div class="totals">
<div><h2>Fields</h2><p>Properties, values and members of ${plural(schemas.length, 'schema')}</p></div>
<div class="score"><strong>${percentOf(share)}</strong><p>${digits(share.covered)} of ${plural(share.total, 'field')} covered</p></div>
${bar(share.total, { passed: share.covered })}
</div>
<div class="groups advice">
${
  gaps.length > 0 &&
  group(
    GAPS,
    gaps.map((gap) => this.gapRow(gap)),
    { open: true },
  )
}
</div>
<div class="groups">
${schemas.map(([name, groups]) => group(name, this.rowsOf(name, groups), { open, id: this.ids.get(name), figures: figures(coverage.share(groups)) }))}
${unreadable.length > 0 && group(UNREADABLE_FIELDS, unreadable, { open: true })}
</div>
<p class="none" hidden>Nothing here matches the filter.</p>
</section>`;
  }

  private linkTo(schema: string): string {
    return `#${this.ids.get(schema)}`;
  }

  private gapRow(gap: Gap): Markup {
    const { name, within } = gap.group;
    return html`<li><span class="name"><a href="${this.linkTo(within)}"><code>${name}</code></a> ${lackOf(gap)}
<small>in ${gap.response}</small></span><span class="count">${plural(gap.size, 'field')}</span></li>
`;
  }

  /** A row for each property and for each list of values or members. What lies in a property comes right after it. */
  private rowsOf(schema: string, groups: readonly FieldGroup[]): Markup[] {
    const rows: Markup[] = [];
    const left = new Set(groups);
    const add = (one: FieldGroup): void => {
      if (!left.delete(one)) return;
      const nested = (field: Field): void => this.coverage.beneath(field).forEach(add);
      const path = one.name.slice(schema.length).replace(/^[. ]/, '');
      if (one.kind !== 'property') rows.push(this.row(schema, path, one, one.fields));
      for (const field of one.fields) {
        if (one.kind === 'property')
          rows.push(this.row(schema, path ? `${path}.${field.name}` : field.name, one, [field]));
        nested(field);
      }
    };
    groups.forEach(add);
    return rows;
  }

  private row(schema: string, path: string, owner: FieldGroup, fields: readonly Field[]): Markup {
    const { coverage } = this;
    const isProperty = owner.kind === 'property';
    const namesOf = (some: readonly Field[]): string => some.map(({ name }) => name || '""').join(' ');
    /** The other schemas that a field leads to. */
    const onward = (field: Field): string[] =>
      [...new Set(coverage.beneath(field).map(({ within }) => within))].filter((name) => name !== schema);
    const marks = fields.map((field) => {
      const isSeen = coverage.isCovered(owner, field);
      const seen = isSeen ? 'seen' : 'never seen';
      const sign = mark(isSeen ? 'passed' : 'unchecked', isProperty ? seen : field.name, `${field.name}: ${seen}`);
      const [next] = isProperty ? [] : onward(field);
      return next === undefined ? sign : html`<a href="${this.linkTo(next)}">${sign}</a>`;
    });
    const note: Content = isProperty
      ? onward(fields[0]).map((name) => html`<a href="${this.linkTo(name)}">${name}</a> `)
      : `${owner.kind}s`;
    return row(
      {
        words: `${schema}${path && `.${path}`}`,
        statuses: namesOf(fields),
        gaps: namesOf(fields.filter((field) => !coverage.isCovered(owner, field))),
      },
      html`<span class="name">${path !== '' && html`<code>${path}</code>`}<small>${note}</small></span><span class="marks">${marks}</span>`,
    );
  }
}
