import type { Path, Run } from '@ratify/core/engine';
import type { Exchange, Message, ResponseCheck } from '@ratify/core/responses';
import { outline } from '../../schema/check/outline';
import type { LinkedSchema } from '../document/schemas';
import { describeProblem } from '../drift/describe';
import { Context, type OpenedDocument } from './context';

/** The check of a whole response, and then of the request that it answers. */
export class ExchangeContext extends Context {
  /** Where faults are reported, unless they are excused. */
  readonly check: ResponseCheck;
  /** Whether the body that was checked last has met a schema that says something of it. */
  isBodyDescribed = false;

  constructor(
    document: OpenedDocument,
    readonly exchange: Exchange,
    outer: ResponseCheck,
  ) {
    super(document, 'response', outer.run);
    this.isServerError = exchange.status >= 500;
    this.result.subject = outer.response;
    this.check = outer.fork((path, actual, problem, report) => {
      if (!document.drift && problem.is !== 'response') return false;
      const description = describeProblem(exchange, path, actual, problem, () => outer.run.preview(report));
      return this.excuses(description, report, { exchange, problem });
    });
  }

  /** The response or the request, whichever is being checked. */
  get message(): Message {
    return this.side === 'response' ? this.exchange : (this.exchange.request as Message);
  }

  get bodyPath(): Path {
    return this.side === 'response' ? ['body'] : ['request', 'body'];
  }

  /** Checks a body, a header or a parameter. `undefined` is a missing one. `sent` is what it lost as it was decoded. */
  checkValue(path: Path, value: unknown, schema: LinkedSchema, sent?: unknown): boolean {
    if (value === undefined) return this.check.part(path, value, outline(schema.rule));
    const check = (given: unknown, run: Run): boolean => this.evaluate(schema, given, run);
    return this.check.byEngine(path, value, { check }, sent);
  }
}
