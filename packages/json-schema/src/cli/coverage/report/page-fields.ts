import type { Field, FieldGroup } from '../../../record/coverage-format';
import { groupBy } from '../../run/lists';
import { plural } from '../../run/numbers';
import type { ResponseCoverage } from '../coverage';
import type { FieldCoverage } from '../fields/field-coverage';
import { type Gap, gapsOf } from '../fields/gaps';
import { type Content, html, type Markup } from './markup';
import { group, headline, MOST_UNFOLDED, mark, row } from './page-parts';
import { HEADINGS, lackOf } from './words';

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
    const gapRows = gaps.map((gap) => this.gapRow(gap));
    const open = share.total <= MOST_UNFOLDED;
    const unreadable = coverage.unreadable.map((name) =>
      row(html`<span class="name"><code>${name}</code></span>`, name),
    );
    return html`<section id="${this.id}">
<div class="totals">
${headline('Fields', `Properties, values and members of ${plural(schemas.length, 'schema')}`, share, 'field')}
</div>
<div class="groups advice">
${group(HEADINGS.gaps, gapRows)}
</div>
<div class="groups">
${schemas.map(([name, groups]) => group(name, this.rowsOf(name, groups), coverage.share(groups), open, this.ids.get(name)))}
${group(HEADINGS.unreadableFields, unreadable)}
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
      const path = one.name.slice(schema.length).replace(/^[. ]/, '');
      const isOfProperties = one.kind === 'property';
      if (!isOfProperties) rows.push(this.row(schema, path, one, one.fields));
      for (const field of one.fields) {
        if (isOfProperties) rows.push(this.row(schema, path ? `${path}.${field.name}` : field.name, one, [field]));
        this.coverage.beneath(field).forEach(add);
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
    const content = html`<span class="name">${path !== '' && html`<code>${path}</code>`}<small>${note}</small></span><span class="marks">${marks}</span>`;
    const gaps = fields.filter((field) => !coverage.isCovered(owner, field));
    return row(content, `${schema}${path && `.${path}`}`, namesOf(fields), namesOf(gaps));
  }
}
