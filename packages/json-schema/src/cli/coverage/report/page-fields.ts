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

export type FieldsView = ReturnType<typeof fieldsView>;

/** The part of the page that shows one document's fields, by schema. Its `id` also starts those of its schemas. */
export function fieldsView(coverage: FieldCoverage, id: string) {
  const byName = groupBy([...coverage.groups.keys()], ({ within }) => within);
  // A body with no name of its own is called after its response, which has a space.
  const isBody = (name: string): number => Number(name.includes(' '));
  const schemas = [...byName].sort(([a], [b]) => isBody(a) - isBody(b) || a.localeCompare(b, 'en'));
  const ids = new Map(schemas.map(([name], index) => [name, `${id}-${index}`]));
  const linkTo = (schema: string): string => `#${ids.get(schema)}`;
  const share = coverage.share();
  return { id, share, linkFrom, markup: toMarkup() };

  /** The address of the schema of a response's body, if that has fields. */
  function linkFrom(response: ResponseCoverage): string | undefined {
    const [top] = response.ignored ? [] : coverage.atTopOf(response);
    return top && linkTo(top.within);
  }

  function toMarkup(): Markup {
    const gapRows = gapsOf(coverage).slice(0, MOST_GAPS).map(gapRow);
    const open = share.total <= MOST_UNFOLDED;
    const unreadable = coverage.unreadable.map((name) =>
      row(html`<span class="name"><code>${name}</code></span>`, name),
    );
    return html`<section id="${id}">
<div class="totals">
${headline('Fields', `Properties, values and members of ${plural(schemas.length, 'schema')}`, share, 'field')}
</div>
<div class="groups advice">
${group(HEADINGS.gaps, gapRows)}
</div>
<div class="groups">
${schemas.map(([name, groups]) => group(name, rowsOf(name, groups), coverage.share(groups), open, ids.get(name)))}
${group(HEADINGS.unreadableFields, unreadable)}
</div>
<p class="none" hidden>Nothing here matches the filter.</p>
</section>`;
  }

  function gapRow(gap: Gap): Markup {
    const { name, within } = gap.group;
    return html`<li><span class="name"><a href="${linkTo(within)}"><code>${name}</code></a> ${lackOf(gap)}
<small>in ${gap.response}</small></span><span class="count">${plural(gap.size, 'field')}</span></li>
`;
  }

  /** A row for each property and for each list of values or members. What lies in a property comes right after it. */
  function rowsOf(schema: string, groups: readonly FieldGroup[]): Markup[] {
    const rows: Markup[] = [];
    const left = new Set(groups);
    const add = (one: FieldGroup): void => {
      if (!left.delete(one)) return;
      const path = one.name.slice(schema.length).replace(/^[. ]/, '');
      const isOfProperties = one.kind === 'property';
      if (!isOfProperties) rows.push(fieldRow(schema, path, one, one.fields));
      for (const field of one.fields) {
        if (isOfProperties) rows.push(fieldRow(schema, path ? `${path}.${field.name}` : field.name, one, [field]));
        coverage.beneath(field).forEach(add);
      }
    };
    groups.forEach(add);
    return rows;
  }

  function fieldRow(schema: string, path: string, owner: FieldGroup, fields: readonly Field[]): Markup {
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
      return next === undefined ? sign : html`<a href="${linkTo(next)}">${sign}</a>`;
    });
    const note: Content = isProperty
      ? onward(fields[0]).map((name) => html`<a href="${linkTo(name)}">${name}</a> `)
      : `${owner.kind}s`;
    const content = html`<span class="name">${path !== '' && html`<code>${path}</code>`}<small>${note}</small></span><span class="marks">${marks}</span>`;
    const gaps = fields.filter((field) => !coverage.isCovered(owner, field));
    return row(content, `${schema}${path && `.${path}`}`, namesOf(fields), namesOf(gaps));
  }
}
