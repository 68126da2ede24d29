import type { Literal, Options } from '@ratify/core';
import { type Judgement, judge, withIndifference } from '@ratify/core/adapter';

declare global {
  namespace Chai {
    interface Assertion {
      /**
       * Asserts that the value conforms to a schema.
       *
       * @example
       * import * as chai from 'chai';
       * import { chaiRatify } from 'ratify-schema/chai';
       *
       * chai.use(chaiRatify);
       * chai.expect({ id: 1 }).to.conformTo({ id: Number });
       */
      conformTo(schema: Literal, options?: Options, message?: string): Assertion;
      conformTo(schema: Literal, message: string): Assertion;
      /**
       * Turns on the `indifferentAccess` option for each `conformTo` later in the chain.
       *
       * @example
       * import * as chai from 'chai';
       * import { chaiRatify } from 'ratify-schema/chai';
       *
       * chai.use(chaiRatify);
       * chai.expect(new Map([['id', 1]])).with.indifferentAccess.to.conformTo({ id: Number });
       */
      indifferentAccess: Assertion;
    }

    interface Assert {
      /**
       * Asserts that the value conforms to a schema.
       *
       * @example
       * import * as chai from 'chai';
       * import { chaiRatify } from 'ratify-schema/chai';
       *
       * chai.use(chaiRatify);
       * chai.assert.conformsTo({ id: 1 }, { id: Number });
       */
      conformsTo(value: unknown, schema: Literal, options?: Options, message?: string): void;
      conformsTo(value: unknown, schema: Literal, message: string): void;
      /**
       * Asserts that the value does not conform to a schema.
       *
       * @example
       * import * as chai from 'chai';
       * import { chaiRatify } from 'ratify-schema/chai';
       *
       * chai.use(chaiRatify);
       * chai.assert.notConformsTo({ id: '1' }, { id: Number });
       */
      notConformsTo(value: unknown, schema: Literal, options?: Options, message?: string): void;
      notConformsTo(value: unknown, schema: Literal, message: string): void;
    }
  }
}

/** chai's assertions take a message last, so it may stand where the options would. */
type OptionsAndMessage = [options?: Options | string, message?: string];

type Caller = (...args: never[]) => unknown;

type ErrorClass = new (message: string, properties: object, stackAbove: Caller | undefined) => Error;

const INDIFFERENT = 'ratify.indifferentAccess';

/**
 * The chai plugin. It adds `conformTo`, `indifferentAccess`, `assert.conformsTo` and `assert.notConformsTo`.
 *
 * @example
 * import * as chai from 'chai';
 * import { chaiRatify } from 'ratify-schema/chai';
 *
 * chai.use(chaiRatify);
 * chai.expect({ id: 1, tags: ['new'] }).to.conformTo({ id: Number, tags: [String] });
 */
export function chaiRatify(chai: Chai.ChaiStatic, { flag }: Chai.ChaiUtils): void {
  chai.Assertion.addProperty('indifferentAccess', function (this: object) {
    flag(this, INDIFFERENT, true);
  });

  chai.Assertion.addMethod('conformTo', function (this: object, schema: Literal, ...rest: OptionsAndMessage) {
    const [options, message] = typeof rest[0] === 'string' ? [undefined, rest[0]] : [rest[0], rest[1]];
    if (message) flag(this, 'message', message);

    const judgement = judge(
      flag(this, 'object'),
      schema,
      flag(this, INDIFFERENT) ? withIndifference(options) : options,
    );
    if (judgement.pass === Boolean(flag(this, 'negate'))) {
      throw assertionError(chai, judgement, flag(this, 'message'), flag(this, 'ssfi'));
    }
  });

  function assertStyle(negated: boolean): Caller {
    return function caller(value: unknown, schema: Literal, ...rest: OptionsAndMessage): void {
      const assertion = new chai.Assertion(value, undefined, caller, true);
      (negated ? assertion.not : assertion).conformTo(schema, rest[0] as Options, rest[1]);
    };
  }

  Object.assign(chai.assert, { conformsTo: assertStyle(false), notConformsTo: assertStyle(true) });
}

export default chaiRatify;

/**
 * The error for a failed assertion. It is not made by chai's own `assert`, which fills in any `#{this}` in the message, even
 * one that came from the data, and puts the whole value on the error.
 */
function assertionError(
  chai: Chai.ChaiStatic,
  judgement: Judgement,
  custom: string | undefined,
  caller: Caller,
): Error {
  const message = custom ? `${custom}: ${judgement.message()}` : judgement.message();
  const diff = judgement.diff();
  const properties = { ...diff, showDiff: diff !== undefined && chai.config.showDiff };
  const error = new (chai.AssertionError as ErrorClass)(
    message,
    properties,
    chai.config.includeStack ? undefined : caller,
  );
  return keptWholeByMocha(error);
}

/**
 * Above a diff, Mocha cuts a message at its first colon if "expected" follows, as it does after the first path. It reads
 * `inspect()` in preference, so that gives it the same text behind a colon that it will not cut at.
 */
function keptWholeByMocha(error: Error): Error {
  const inspect = (): string => `${error.message.startsWith('expected') ? '' : error.name}: ${error.message}`;
  return Object.defineProperty(error, 'inspect', { value: inspect, configurable: true, writable: true });
}
