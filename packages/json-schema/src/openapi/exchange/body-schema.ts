import { type ExternalEngine, isPlain } from '@ratify/core/engine';
import { type BodyKind, toFields } from '@ratify/core/responses';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import { parseYamlBody } from '../../platform/node';
import type { Rule } from '../../schema/rules/rule';
import { isYaml, kindOf, mayBeJson } from '../document/choose-media';
import type { DocumentedContent, Media } from '../document/content';
import { fieldFault } from '../document/leniency';
import { PartSchema, type Schemas } from '../document/schemas';
import { type Form, fieldsOf, readForm } from '../parameters/read-form';
import { isFile, typedScalar } from '../parameters/typed-value';
import { eventsEngine } from './events';

/** How a body of one documented media type is checked. */
export class BodySchema {
  /** For the body as one value. */
  readonly whole: PartSchema;
  /** For the list of a stream's items. */
  readonly stream: PartSchema;
  /** Set if the `schema` is a string's. */
  readonly text: PartSchema | undefined;
  /** The document says only that the body is a file, whatever it holds. */
  readonly isFile: boolean;

  private eventsSchema: PartSchema | undefined;

  constructor(
    private readonly schemas: Schemas,
    readonly media: Media,
  ) {
    const own = schemas.part(schemas.ruleAt(media.schema));
    const item = media.itemSchema.value === undefined ? undefined : schemas.ruleAt(media.itemSchema);
    const { rule, guide } = own;
    const list = (items: Rule[], allOf: Rule[]): PartSchema =>
      schemas.part({
        at: rule.at,
        own: { type: ['array'] },
        asserts: true,
        allOf,
        items: { at: rule.at, own: {}, allOf: items },
      });
    this.whole = item ? list([item], [rule]) : own;
    // A stream's schema describes the whole if it is an array's or a string's, and otherwise each item.
    if (guide.isOnly('array') || (item && guide.types.size === 0)) this.stream = this.whole;
    else this.stream = list([...(guide.isOnly('string') ? [] : [rule]), ...(item ? [item] : [])], []);
    this.text = guide.isOnly('string') ? own : undefined;
    this.isFile = guide.takesScalar && schemas.api.keywordsAt(media.schema).format === 'binary';
  }

  /** The schema of a decoded body. */
  forKind(kind: BodyKind): PartSchema {
    if (kind !== 'events') return kind === 'sequence' ? this.stream : this.whole;
    const { rule, guide } = this.stream;
    this.eventsSchema ??= new PartSchema(rule, eventsEngine(this.schemas.engine(rule), guide));
    return this.eventsSchema;
  }

  /** Whether it asks for a value that is neither text nor a file. */
  get needsParsing(): boolean {
    const { types } = this.whole.guide;
    return types.size > 0 && !types.has('string') && !this.isFile;
  }

  /** The value that a body of text stands for. `undefined` for YAML that cannot be parsed. */
  readText(text: string, type: string): unknown {
    return isYaml(type) && this.needsParsing && text !== '' ? parseYamlBody(text) : typedScalar(text, this.whole.guide);
  }

  /** The object that a decoded form stands for. */
  readForm(fields: JsonObject): Form {
    return readForm(fieldsOf(fields), this.whole.guide, this.media.encoding);
  }
}

export function isStream(kind: BodyKind): boolean {
  return kind === 'sequence' || kind === 'events';
}

/** For `response()` and `request()`, which are given a body that the user has in hand. */
export function bodyEngine(
  schemas: Schemas,
  content: DocumentedContent,
  mediaType: string | undefined,
): ExternalEngine {
  const bodies = content.map((media) => new BodySchema(schemas, media));
  if (bodies.length > 1) {
    const members = bodies.map(({ whole }) => whole.rule);
    return schemas.engine({
      at: members[0].at,
      own: {},
      allOf: [],
      asserts: true,
      unions: [{ exactlyOne: false, members }],
    });
  }
  const [body] = bodies;
  const type = mediaType ?? body.media.type;
  const { guide, rule } = body.whole;
  if (mayBeJson(type) && !body.isFile) return schemas.engine(rule);

  const kind = kindOf(type);
  const isList = isStream(kind) && !body.text;
  const engine = schemas.engine(isList ? body.stream.rule : rule);
  if (isList && kind === 'events') return eventsEngine(engine, body.stream.guide);
  const takesBytes = body.isFile || guide.types.size === 0 || (kind === 'bytes' && body.text);
  return {
    check(value, settings, findings) {
      if (takesBytes && !isList && isFile(value)) return true;
      if (kind === 'text' && typeof value === 'string') {
        const read = body.readText(value, type);
        return engine.check(read === undefined ? value : read, settings, findings);
      }
      const fields = kind === 'form' && asFields(value);
      if (!isJsonObject(fields)) return engine.check(value, settings, findings);
      const form = body.readForm(fields);
      // In an object, a list is just a list. Only a form that is written out can have the wrong style.
      const faults = form.faults.filter(({ problem }) => fields !== value || problem.keyword !== 'style');
      const left = faults.filter(
        ({ name, actual, problem }) =>
          !findings ||
          !schemas.excuses(fieldFault(problem, name, actual), () => findings.breaks([name], actual, problem)),
      );
      findings?.quoteAs(form.sent);
      return engine.check(form.value, settings, findings) && left.length === 0;
    },
  };
}

/** A form may be in hand as text, a `URLSearchParams`, a `FormData` or an object. */
function asFields(form: unknown): unknown {
  const written = typeof form === 'string' && form.includes('=') ? new URLSearchParams(form) : form;
  const hasEntries = typeof (written as FormData | undefined)?.getAll === 'function';
  return hasEntries ? toFields(written as Iterable<[string, unknown]>) : form;
}

/** HTTP clients give a missing body as `undefined`, `null` or empty text. supertest's `{}` could be a real one. */
export function noBodyEngine(schemas: Schemas): ExternalEngine {
  return {
    check(value, _settings, findings) {
      if (value === undefined || value === null || value === '') return true;
      const mayBeEmpty = schemas.side === 'response' && isPlain(value) && Object.keys(value).length === 0;
      const problem = { code: 'value', keyword: mayBeEmpty ? 'emptyObjectAsBody' : 'noBody' } as const;
      // A body in hand has no media type, so it is taken to have the usual one.
      const found = typeof value === 'string' ? 'text/plain' : 'application/json';
      return !!findings && schemas.excuses({ rule: 'body', found }, () => findings.breaks([], value, problem));
    },
  };
}
