import type { KeywordProblem } from '../check/faults/keyword-problem';
import type { Problem } from '../check/faults/problem';
import type { Excerpt, ResponseProblem } from '../check/faults/response-problem';
import { EngineRun } from '../check/foreign/check-external';
import type { Engine, Run } from '../check/foreign/external-engine';
import { checkSafely, probe } from '../check/walk/checker';
import { withOptions, withSent } from '../check/walk/settings';
import type { Walk } from '../check/walk/walk';
import { compile } from '../schema/compile';
import { mayBeMissing } from '../schema/may-be-missing';
import type { Node } from '../schema/node';
import type { Options } from '../schema/options';
import { SchemaError } from '../schema/schema-error';
import type { Path } from '../values/path';
import type { ResponseNote } from '../values/response';
import type { Body } from './decode/body';
import { asBytes } from './decode/text';
import type { Exchange } from './exchange';

/** Decides whether a fault that no part's own schema finds is left out. `report` reports it. */
type Excuser = (path: Path, actual: unknown, problem: Problem, report: () => void) => boolean;

/**
 * Where a response schema reports faults, in the order they are to be shown. The response conforms if there are none.
 * Paths start at the response, as `['request', 'query', 'limit']` does. Each `schema` is a literal or a `Schema`.
 * A method that reports a fault gives `false`, unless that is excused.
 */
export class ResponseCheck {
  conforms = true;
  readonly run: Run;

  constructor(
    /** The response as the user gave it. */
    readonly response: unknown,
    private readonly exchange: Exchange,
    private readonly walk: Walk,
    /** What the failure's heading says of the response, and how a union of schemas chooses among them. */
    readonly heading: ResponseNote,
    private readonly excuser?: Excuser,
  ) {
    this.run = new EngineRun(walk, response);
  }

  /** Another check of the same response, with a verdict of its own. */
  fork(excuser?: Excuser): ResponseCheck {
    return new ResponseCheck(this.response, this.exchange, this.walk, this.heading, excuser);
  }

  /** False if only the verdict is wanted, so that no fault will be put into words. */
  get explains(): boolean {
    return this.walk.faults !== undefined;
  }

  holdsSecret(text: string): boolean {
    return this.walk.secrets.key(text) !== text;
  }

  /**
   * Checks a part with another schema. `undefined` is a missing key, unless the schema lets it be left out. `sent` is
   * what the value lost as it was decoded.
   */
  part(path: Path, value: unknown, schema: unknown, options?: Options, sent?: unknown): boolean {
    const node = compile(schema);
    if (value !== undefined) return this.at(path, () => checkSafely(node, value, this.walk), options, sent);
    if (mayBeMissing(node, (standard) => probe(standard, undefined, this.walk))) return true;
    if (path.at(-1) === 'body') return this.fault(path, value, { kind: 'missingBody', code: 'missing-key', node });
    return this.fail(path, value, { is: 'missing', code: 'missing-key', node });
  }

  /** Checks a part that is there with an engine. */
  byEngine(path: Path, value: unknown, engine: Engine, sent?: unknown): boolean {
    const label = 'a value that conforms';
    const node = { kind: 'external', engine, source: label, label, identity: engine } as const;
    return this.at(path, () => checkSafely(node, value, this.walk), undefined, sent);
  }

  /** A key, such as a query parameter, that should not be there. `meant` is the known one that it looks like. */
  extra(path: Path, value: unknown, meant?: string): boolean {
    return this.fail(path, value, { is: 'extra', code: 'extra-key', bySchema: false, meant });
  }

  fault(path: Path, actual: unknown, response: ResponseProblem): boolean {
    return this.fail(path, actual, { is: 'response', code: response.code, response });
  }

  /** A part breaks a keyword of OpenAPI's that no Ratify schema stands for. */
  breaks(path: Path, actual: unknown, keyword: KeywordProblem): boolean {
    return this.fail(path, actual, { is: 'keyword', code: keyword.code, keyword });
  }

  /** A fault after which nothing more of the response is checked, so that no part of the report counts as valid. */
  finalFault(path: Path, actual: unknown, response: ResponseProblem): false {
    const problem = { is: 'response', code: response.code, response, stopsAt: this.walk.depth } as const;
    this.heading.isCutShort = !this.fail(path, actual, problem);
    return false;
  }

  /** The status is none of those that a document lists, or that a schema takes. */
  undocumentedStatus(expected: readonly string[] | Node): false {
    const { status, body } = this.exchange;
    return this.finalFault(['status'], status, { kind: 'status', code: 'value', expected, excerpt: excerptOf(body) });
  }

  /** The media type of the response is none of those that a document lists. */
  undocumentedType(documented: readonly string[], sent: string | undefined): false {
    const excerpt = this.explains ? excerptOf(this.exchange.body) : undefined;
    const problem = { kind: 'mediaType', code: 'value', documented, sent, excerpt } as const;
    return this.finalFault(['headers', 'content-type'], sent, problem);
  }

  /** Checks the status with a schema. */
  status(schema: unknown): boolean {
    const node = compile(schema);
    return probe(node, this.exchange.status, this.walk) || this.undocumentedStatus(node);
  }

  /**
   * Whether `body.value` can be checked, which is `undefined` if there is no body. A malformed body is reported here,
   * and one that cannot be had is a `SchemaError`.
   */
  readable(path: Path, body: Body): boolean {
    if (body.mayGoUnchecked && this.walk.occasion?.isWatched) return false;
    if (body.unavailable) throw new SchemaError(`The response cannot be checked: ${body.unavailable}.`);
    if (!body.malformed) return true;
    const { format, text } = body.malformed;
    this.fault(path, text, { kind: 'malformed', code: 'unreadable', format, excerpt: excerptOf(body) });
    return false;
  }

  /** Checks that there is no body. */
  noBody(path: Path, body: Body): boolean {
    if (body.kind === 'none' || (body.unavailable && !this.readable(path, body))) return true;
    const excerpt = excerptOf(body);
    return this.fault(path, excerpt?.value, { kind: 'unwantedBody', code: 'value', excerpt });
  }

  private fail(path: Path, actual: unknown, problem: Problem): boolean {
    const { conforms } = this;
    const report = (): boolean => this.at(path, () => this.walk.fail(problem, actual));
    if (!(this.explains && this.excuser?.(path, actual, problem, report))) return report();
    // The excuser may have previewed the fault, which must not count as a failure.
    this.conforms = conforms;
    return true;
  }

  private at(path: Path, check: () => boolean, options?: Options, sent?: unknown): boolean {
    const { walk } = this;
    const { depth, settings } = walk;
    walk.settings = withSent(withOptions(settings, options), sent, depth + path.length);
    for (const key of path) {
      walk.parents[walk.depth] = undefined;
      walk.keys[walk.depth++] = key;
    }
    try {
      const verdict = check();
      this.conforms &&= verdict;
      return verdict;
    } finally {
      walk.depth = depth;
      walk.settings = settings;
    }
  }
}

function excerptOf({ unavailable, malformed, value, sent }: Body): Excerpt | undefined {
  const held = malformed?.text ?? value;
  return unavailable ? undefined : { value: asBytes(held) ?? held, sent };
}
