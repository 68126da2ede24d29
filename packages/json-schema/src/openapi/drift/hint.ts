import { type Problem, quote } from '@ratify/core/engine';
import { type Exchange, headerOf } from '@ratify/core/responses';
import type { RuleFault } from '../../schema/check/hooks';
import type { Entry } from './entry';

/** What is known of a mismatch besides its entry. */
export interface Cause {
  readonly fault?: RuleFault;
  readonly exchange?: Exchange;
  readonly problem?: Problem;
}

const ENDS_WITHOUT_OFFSET = /(?:^|[Tt ])\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/;

/** Names the cause of a mismatch, where that is a well-known one. */
export function hintFor({ rule, found }: Entry, { fault, exchange, problem }: Cause): string | undefined {
  const spanning = problem?.is === 'response' && problem.response.kind === 'path' && problem.response.spanning;
  if (spanning) {
    const name = spanning.part.replace(/^.*\{|\}.*$/g, '');
    return `If this is ${spanning.template}, give openApi() the option multiSegment: [${quote(name)}]`;
  }
  const format = rule === 'format' ? fault?.rule?.own.format : undefined;
  if (format?.endsWith('time') && ENDS_WITHOUT_OFFSET.test(String(fault?.part.value))) {
    return `A ${format} ends in an offset, such as Z. If the server is right, take out format: ${format}`;
  }
  const isPhrase = found === 'text/plain' && /^[A-Z][A-Za-z ]{1,30}$/.test(String(exchange?.body.value));
  if (isPhrase && exchange && headerOf(exchange.headers, 'x-powered-by') === 'Express') {
    const { status } = exchange;
    return `Express's res.sendStatus(${status}) sends the status's name as a body. res.status(${status}).end() sends none`;
  }
  return undefined;
}
