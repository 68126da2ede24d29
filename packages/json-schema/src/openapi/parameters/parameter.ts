import { integer, type Schema } from '@ratify/core';
import type { Path } from '@ratify/core/engine';
import { tryParseJson } from '../../json/try-parse-json';
import { pooled, type Rule } from '../../schema/rules/rule';
import type { ExchangeContext } from '../context/exchange-context';
import type { ApiObject } from '../document/api-object';
import { isXml, kindOf } from '../document/choose-media';
import { contentOf, type DocumentedContent } from '../document/content';
import type { Media } from '../document/media';
import { parameterSchema } from '../document/schema-field';
import type { LinkedSchema, Reader, Schemas } from '../document/schemas';
import { type Style, styleOf } from '../document/style';
import type { TypeGuide } from '../document/type-guide';
import { digitsAsSent } from './digits-as-sent';
import {
  bracketedKeys,
  groupFields,
  nestFields,
  percentDecode,
  queryFields,
  type SentField,
  splitPair,
  writeFields,
} from './fields';
import { checkForm, readForm } from './read-form';
import { isSpread, readHeader, readPathValue, readSentFields, wrongStyle } from './read-style';
import { bestValue, typedScalar, type Untyped } from './typed-value';

/** A documented parameter of a request, or header of a response. Each of its fields is read when it is first needed. */
export class Parameter {
  private opened: ApiObject | undefined;
  private knownStyle: Style | undefined;
  private content: DocumentedContent | undefined;
  private required: boolean | undefined;
  private linked: LinkedSchema | undefined;

  constructor(
    private readonly schemas: Schemas,
    private readonly open: () => ApiObject,
    readonly place: string,
    readonly name: string,
  ) {}

  /**
   * Whether a field of the query or the cookies that has another name holds one of this parameter's items or keys.
   * Whatever the style, clients such as axios write those in brackets: `years[]=1`, `years[0]=1` or `filter[max]=9`.
   */
  owns(context: ExchangeContext, field: string): boolean {
    const key = bracketedKeys(field, this.name)?.[0];
    const owns = (): boolean => {
      if (key === undefined) return this.isSpread(context) && this.schemaFor(context).guide.names(field);
      return (
        /^\d*$/.test(key) || this.style.layout === 'deepObject' || this.schemaFor(context).guide.types.has('object')
      );
    };
    return context.read(owns) === true;
  }

  /** Whether it also takes the fields that no parameter owns. */
  takesAnyField(context: ExchangeContext): boolean {
    return context.read(() => this.isSpread(context) && this.schemaFor(context).guide.takesAnyKey) === true;
  }

  /** Runs one of the checks of a value that was sent, at this parameter's place. */
  within(context: ExchangeContext, check: () => void): void {
    context.within(() => this.object.location.at, check);
  }

  checkMissing(context: ExchangeContext, path: Path): void {
    this.required ??= context.read(() => this.object.flag('required'));
    if (!this.required) return;
    this.within(context, () => {
      const schema = this.schemaFor(context);
      // An empty object whose keys are spread leaves no trace.
      const isEmptyObject = this.style.layout === 'form' && this.isSpread(context) && schema.guide.isOnly('object');
      context.checkValue(path, isEmptyObject ? {} : undefined, schema);
    });
  }

  checkPathValue(context: ExchangeContext, path: Path, encoded: string): void {
    this.checkText(context, path, percentDecode(encoded), (guide) =>
      readPathValue(encoded, this.name, this.style, guide),
    );
  }

  /** For the router. Text that stands for `content` is not parsed, and so never refused. */
  acceptsPathValue(encoded: string): boolean {
    if (this.media) return true;
    const { guide } = this.schemaFor();
    const readings = readPathValue(encoded, this.name, this.style, guide);
    return readings.length > 0 && guide.accepts(bestValue(readings, guide));
  }

  checkHeader(context: ExchangeContext, path: Path, held: string | readonly string[]): void {
    if (typeof held === 'string') this.checkText(context, path, held, (guide) => readHeader(held, this.style, guide));
    // To `content`, the cookies of `Set-Cookie` are the lines of one text.
    else if (this.media) this.checkContent(context, path, held.join('\n'));
    else this.checkSetCookie(context, path, held);
  }

  /** `given` are the fields that it owns or takes. */
  checkFields(context: ExchangeContext, path: Path, given: readonly SentField[]): void {
    const { name, style, object } = this;
    if (given.every(({ value }) => value === '') && object.flag('allowEmptyValue')) return;
    // The `cookie` style of OpenAPI 3.2 has no percent-encoding.
    const isVerbatim = object.fields.style === 'cookie';
    const fields = isVerbatim ? given.map((field) => ({ name: field.name, value: field.encoded })) : given;
    const read = (guide: TypeGuide): Untyped[] => {
      const keys = fields.map((field) => bracketedKeys(field.name, name));
      if (keys.every(Boolean) && keys.some((own) => own?.length)) return [nestFields(fields, name)];
      const isNamed = !this.isSpread(context) || (fields.every((field) => field.name === name) && !guide.names(name));
      return isNamed ? readSentFields(fields, name, style, guide) : [groupFields(fields)];
    };
    if (this.media) for (const { value } of fields) this.checkContent(context, path, value as string);
    else this.checkText(context, path, writeFields(fields), read);
  }

  /** OpenAPI 3.2's `querystring`, which describes the whole query. `isKey` tells the API keys, which it need not name. */
  checkQuery(context: ExchangeContext, path: Path, query: string, isKey: (name: string) => boolean): void {
    const isOwn = (name: string): boolean => !isKey(name) || this.schemaFor(context).guide.names(name);
    const pairs = query.split('&').filter((pair) => queryFields(pair).some(({ name }) => isOwn(name)));
    const text = pairs.join('&');
    if (text === '') this.checkMissing(context, path);
    else
      this.checkContent(context, path, this.media && kindOf(this.media.type) === 'form' ? text : percentDecode(text));
  }

  private isSpread(context: ExchangeContext): boolean {
    return !this.media && this.style.explode && isSpread(this.style, this.schemaFor(context).guide);
  }

  private get object(): ApiObject {
    this.opened ??= this.open();
    return this.opened;
  }

  private get style(): Style {
    this.knownStyle ??= styleOf(this.object, this.place === 'query' || this.place === 'cookie');
    return this.knownStyle;
  }

  /** Set if it has `content` in place of a schema and a style. */
  private get media(): Media | undefined {
    const { schema, content } = this.object.fields;
    this.content ??= schema !== undefined && content === undefined ? [] : contentOf(this.object);
    return this.content[0];
  }

  private schemaFor(reader?: Reader): LinkedSchema {
    if (this.linked) return this.linked;
    const ofMedia = this.media?.schema;
    const written = ofMedia?.value === undefined ? parameterSchema(this.object) : ofMedia;
    this.linked = this.schemas.linked(this.schemas.ruleAt(written, reader));
    return this.linked;
  }

  /** Its schema describes the list if it is an array's, the cookies by name if an object's, and otherwise each cookie. */
  private checkSetCookie(context: ExchangeContext, path: Path, cookies: readonly string[]): void {
    const { guide } = this.schemaFor(context);
    if (guide.isOnly('array')) this.checkValue(context, path, cookies);
    else if (guide.isOnly('object')) {
      const fields = cookies.map(splitPair).map(([name, value = '']) => ({ name, value }));
      this.checkValue(context, path, bestValue([groupFields(fields)], guide));
    } else for (const [index, cookie] of cookies.entries()) this.checkHeader(context, [...path, index], cookie);
  }

  private checkContent(context: ExchangeContext, path: Path, text: string): void {
    const { media } = this;
    const schema = this.schemaFor(context);
    const kind = media && kindOf(media.type);
    if (media && kind === 'form') {
      checkForm(context, path, readForm(queryFields(text), schema.guide, media.encoding), schema);
    } else if (kind === 'json') {
      const value = tryParseJson(text);
      if (value !== undefined) this.checkValue(context, path, value);
      else context.check.fault(path, text, { kind: 'malformed', code: 'unreadable', format: 'JSON' });
    } else if (schema.guide.takesScalar || !media || (kind === 'text' && !isXml(media.type))) {
      // XML and other formats, such as a linkset, may stand for an object, but are not parsed.
      this.checkValue(context, path, typedScalar(text, schema.guide), [text]);
    }
  }

  /** `read` gives the ways to take the text apart by its style. */
  private checkText(context: ExchangeContext, path: Path, text: string, read: (guide: TypeGuide) => Untyped[]): void {
    if (this.media) return void this.checkContent(context, path, text);
    const { guide } = this.schemaFor(context);
    const readings = read(guide);
    if (readings.length > 0) this.checkValue(context, path, bestValue(readings, guide), readings);
    else context.check.breaks(path, text, wrongStyle(this.style, this.name, guide));
  }

  /** `readings` are the ways to take apart the text that the value was read from. */
  private checkValue(context: ExchangeContext, path: Path, value: unknown, readings: readonly Untyped[] = []): void {
    const sent = readings.map((reading) => digitsAsSent(value, reading)).find(Boolean);
    const bound = brokenBound(this.schemaFor(context).rule, value);
    const checkAll = (): boolean => context.checkValue(path, value, this.schemaFor(context), sent);
    const { check } = context;
    // The bound only has the better words. Whether the fault is excused is for the document's schema to say.
    if (!bound || !check.explains) checkAll();
    else if (check.run.preview(checkAll)) check.part(path, value, bound, undefined, sent);
  }
}

/** In a body, a bound speaks of "a number". A parameter is only text, so its message also names the type to send. */
function brokenBound(rule: Rule, value: unknown): Schema | undefined {
  const limits = typeof value === 'number' ? pooled(rule).map(({ own }) => own) : [];
  if (!limits.some(({ type }) => type?.length === 1 && type[0] === 'integer')) return undefined;
  for (const { minimum: min, maximum: max } of limits) {
    if (min !== undefined && (value as number) < min) return integer({ min });
    if (max !== undefined && (value as number) > max) return integer({ max });
  }
  return undefined;
}
