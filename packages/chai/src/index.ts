import { type Literal, type Options, SchemaError } from '@ratify/core';
import {
  type GuardedChai,
  guardChai,
  judge,
  keepWholeInMocha,
  whenSettled,
  withIndifference,
} from '@ratify/core/adapter';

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
      conformTo(schema: Literal, optionsOrMessage?: Options | string, message?: string): Assertion;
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
      conformsTo(value: unknown, schema: Literal, optionsOrMessage?: Options | string, message?: string): void;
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
      notConformsTo(value: unknown, schema: Literal, optionsOrMessage?: Options | string, message?: string): void;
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
  guardChai(chai as unknown as GuardedChai);

  chai.Assertion.addProperty('indifferentAccess', function (this: object) {
    flag(this, INDIFFERENT, true);
    // Otherwise chai goes on with a copy, which lacks the promise that `.eventually` has put on this one.
    return flag(this, 'eventually') ? this : undefined;
  });

  chai.Assertion.addMethod('withIndifferentAccess', () => {
    throw new SchemaError(
      'In chai, indifferent access goes before the assertion: expect(value).with.indifferentAccess.to.conformTo(schema).',
    );
  });

  function check(assertion: object, schema: Literal, rest: OptionsAndMessage): void {
    const [options, message] = typeof rest[0] === 'string' ? [undefined, rest[0]] : [rest[0], rest[1]];
    if (message) flag(assertion, 'message', message);

    const negated = Boolean(flag(assertion, 'negate'));
    const allOptions = flag(assertion, INDIFFERENT) ? withIndifference(options) : options;
    const judgement = judge(flag(assertion, 'object'), schema, allOptions, { asserts: !negated });
    if (judgement.holds(negated)) return;

    // chai's own `assert` would fill in any `#{this}` in the message, even one that came from the data, and put the
    // whole value on the error.
    const text = [flag(assertion, 'message'), judgement.message()].filter(Boolean).join(': ');
    const diff = judgement.diff();
    const properties = { ...diff, showDiff: diff !== undefined && chai.config.showDiff };
    const stackAbove = chai.config.includeStack ? undefined : flag(assertion, 'ssfi');
    throw keepWholeInMocha(new (chai.AssertionError as ErrorClass)(text, properties, stackAbove));
  }

  chai.Assertion.addMethod('conformTo', function (this: object, schema: Literal, ...rest: OptionsAndMessage) {
    return whenSettled(this, flag, () => check(this, schema, rest));
  });

  function assertStyle(negated: boolean): Caller {
    return function caller(value: unknown, schema: Literal, ...rest: OptionsAndMessage): void {
      const assertion = new chai.Assertion(value, undefined, caller, true);
      (negated ? assertion.not : assertion).conformTo(schema, ...rest);
    };
  }

  Object.assign(chai.assert, { conformsTo: assertStyle(false), notConformsTo: assertStyle(true) });

  // chai-as-promised copies `assert` to `assert.eventually` as it loads, so if it came first the copy lacks these two.
  const { eventually } = chai.assert as { eventually?: Record<string, unknown> };
  if (!eventually) return;
  for (const name of ['conformsTo', 'notConformsTo'] as const) {
    eventually[name] = async (promise: unknown, schema: Literal, ...rest: OptionsAndMessage) =>
      chai.assert[name](await promise, schema, ...rest);
  }
}

export default chaiRatify;
