// For `response()`, `request()` and `schema()`, which are given a value that the user has in hand.

import { type Engine, isPlain, type Run } from '@ratify/core/engine';
import { toFields } from '@ratify/core/responses';
import { isJsonObject } from '../../json/is-json-object';
import { checksSomething } from '../../schema/rules/rule';
import { Context, type OpenedDocument } from '../context/context';
import type { Result } from '../context/result';
import { kindOf, mayBeJson } from '../document/choose-media';
import type { DocumentedContent } from '../document/content';
import type { LinkedSchema } from '../document/schemas';
import { describeField } from '../drift/describe';
import type { Side } from '../drift/entry';
import { fieldsOf, readForm } from '../parameters/read-form';
import { isFile, typedValue } from '../parameters/typed-value';
import { bodySchema, isStream } from './body-schema';
import { checkDocument } from './check-document';

/** How to check a value, and that value's place. */
export interface InHand {
  readonly at: string;
  /** Set if this schema alone decides. */
  readonly schema?: LinkedSchema;
  check(value: unknown, run: Run, context: Context): boolean;
}

type Names = Partial<Pick<Result, 'operation' | 'response'> & Pick<Context, 'isServerError'>>;

/** The engine of a schema that one of the document's methods gives. It reads the schema now, to throw for a mistake. */
export function engineInHand(
  document: OpenedDocument,
  side: Side,
  names: Names,
  read: (context: Context) => InHand,
): Engine {
  const contextFor = (run?: Run): Context => {
    const context = new Context(document, side, run);
    context.isServerError = names.isServerError === true;
    context.result.operation = names.operation ?? '';
    context.result.response = names.response;
    return context;
  };
  let inHand: InHand | undefined;
  checkDocument(contextFor(), (context) => {
    inHand = context.read(() => read(context));
    // No value has been checked, so the response is counted only if the reading throws.
    context.result.response = undefined;
    return true;
  });
  const schema = inHand?.schema;
  return {
    namedKeys: schema?.engine.namedKeys,
    get generated() {
      return document.listener || schema?.mistakes.length ? undefined : schema?.engine.generated;
    },
    check(value, run) {
      const { verdict } = checkDocument(contextFor(run), (context) => {
        const { result } = context;
        // If a mistake was let pass, nothing could be read, and each check meets that mistake again.
        const given = inHand ?? context.read(() => read(context));
        if (!given || (given.schema && !checksSomething(given.schema.rule))) result.gaps.push('undescribedBody');
        if (!given) result.verdict = 'unreadable';
        return !given || context.withinBody(given.at, () => given.check(value, run, context));
      });
      return verdict !== 'failed';
    },
  };
}

export function valueInHand(schema: LinkedSchema, at: string): InHand {
  return { at, schema, check: (value, run, context) => context.evaluate(schema, value, run) };
}

/** `owner` is the place for a body that is not documented. */
export function bodyInHand(reader: Context, content: DocumentedContent, owner: string, mediaType?: string): InHand {
  const { schemas } = reader;
  if (content.length === 0) return { at: owner, check: checkNoBody };
  const { at } = content[0];
  const bodies = content.map((media) => bodySchema(reader, media));
  if (bodies.length > 1) {
    const members = bodies.map(({ whole }) => whole.rule);
    const unions = [{ exactlyOne: false, members }];
    return valueInHand(schemas.linked({ at: members[0].at, own: {}, allOf: [], asserts: true, unions }), at);
  }
  const [body] = bodies;
  const type = mediaType ?? body.media.type;
  if (mayBeJson(type) && !body.isFile) return valueInHand(body.whole, at);

  const kind = kindOf(type);
  const isList = isStream(kind) && !body.isText;
  const schema = isList ? body.forKind(kind) : body.whole;
  const takesBytes = body.isFile || body.whole.guide.types.size === 0 || (kind === 'bytes' && body.isText);
  const check: InHand['check'] = (value, run, context) => {
    if (takesBytes && !isList && isFile(value)) {
      run.faults?.quoteAs(value);
      return !body.limitsFile || context.evaluate(schema, typedValue(value, schema.guide), run);
    }
    if (kind === 'text' && typeof value === 'string') {
      const read = body.readText(value, type);
      return context.evaluate(schema, read === undefined ? value : read, run);
    }
    const fields = kind === 'form' && asFields(value);
    if (!isJsonObject(fields)) return context.evaluate(schema, value, run);
    const form = readForm(fieldsOf(fields), schema.guide, body.media.encoding);
    let isWellWritten = true;
    for (const { name, actual, problem } of form.faults) {
      // In an object, a list is just a list. Only a form that is written out can have the wrong style.
      if (fields === value && problem.keyword === 'style') continue;
      const report = (): void => run.faults?.breaks([name], actual, problem);
      if (run.faults && context.excuses(describeField(problem, name, actual), report)) continue;
      report();
      isWellWritten = false;
    }
    run.faults?.quoteAs(form.sent);
    return context.evaluate(schema, form.value, run) && isWellWritten;
  };
  return { at, check };
}

/** A form may be in hand as text, a `URLSearchParams`, a `FormData` or an object. */
function asFields(form: unknown): unknown {
  const written = typeof form === 'string' && form.includes('=') ? new URLSearchParams(form) : form;
  const hasEntries = typeof (written as FormData | undefined)?.getAll === 'function';
  return hasEntries ? toFields(written as Iterable<[string, unknown]>) : form;
}

/** HTTP clients give a missing body as `undefined`, `null` or empty text. supertest's `{}` could be a real one. */
function checkNoBody(value: unknown, { faults }: Run, context: Context): boolean {
  if (value === undefined || value === null || value === '') return true;
  const mayBeEmpty = context.side === 'response' && isPlain(value) && Object.keys(value).length === 0;
  const report = (): void =>
    faults?.breaks([], value, { code: 'value', keyword: mayBeEmpty ? 'emptyObjectAsBody' : 'noBody' });
  // A body in hand has no media type, so it is taken to have the usual one.
  const found = typeof value === 'string' ? 'text/plain' : 'application/json';
  if (faults && context.excuses({ rule: 'body', found }, report)) return true;
  report();
  return false;
}
