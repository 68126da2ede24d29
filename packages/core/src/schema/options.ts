import { isPlain } from '../values/kind';
import { show } from '../values/show';
import { MISMATCH_CODES, type MismatchCode, type Wording } from './mismatch';
import { checkOptionNames } from './option-names';
import { type Demand, FLAG, MOST, readOptions } from './read-options';
import { SchemaError } from './schema-error';

/**
 * How a schema is run.
 *
 * @example
 * const options: Options = { extraKeys: 'allow', ignoreKeyCase: true };
 * expect({ user_id: 1, debug: true }).toConformToSchema({ userId: Number }, options);
 */
export interface Options {
  /** Whether keys that the schema does not name may be there, except where a schema sets its own. `'reject'` by default. */
  readonly extraKeys?: 'allow' | 'reject' | undefined;
  /** A symbol stands for its description, a number for its text, and a Map or its kin for an object. */
  readonly indifferentAccess?: boolean | undefined;
  /** `userId`, `user_id` and `User-Id` are one key. */
  readonly ignoreKeyCase?: boolean | undefined;
  /** Your own wording, by mismatch code. */
  readonly messages?: { readonly [Code in MismatchCode]?: Wording } | undefined;
  /** With `false`, a message gives a value by its type, and a generated key or constant by its kind. */
  readonly quoteValues?: boolean | undefined;
  /** A message quotes what would be `[secret]`, for debugging. No file that Ratify writes does. */
  readonly showSecrets?: boolean | undefined;
  /** How many mismatches a report keeps. 1,000 by default. */
  readonly maxMismatches?: number | undefined;
}

const OPTIONS: Record<keyof Options, Demand> = {
  extraKeys: ["'allow' or 'reject'", (value) => value === 'allow' || value === 'reject'],
  indifferentAccess: FLAG,
  ignoreKeyCase: FLAG,
  messages: ['an object with mismatch codes as keys', isPlain],
  maxMismatches: MOST,
  quoteValues: FLAG,
  showSecrets: FLAG,
};
const NONE: Options = {};

/** A checked copy, with its keys in one order and none `undefined`. */
export function checkOptions(options: unknown): Options {
  if (options === undefined) return NONE;
  const checked = readOptions('Invalid options', options as Options, OPTIONS);
  if (checked.messages) checked.messages = checkMessages(checked.messages);
  return checked;
}

function checkMessages(messages: object): object {
  checkOptionNames('Invalid messages', messages, MISMATCH_CODES);
  const given = Object.entries(messages).filter(([, wording]) => wording !== undefined);
  for (const [code, wording] of given) checkWording(`Invalid messages: "${code}"`, wording);
  return Object.fromEntries(given);
}

export function checkWording(owner: string, wording: unknown): asserts wording is Wording {
  if (typeof wording === 'string' ? wording.trim() === '' : typeof wording !== 'function') {
    throw new SchemaError(`${owner} must be text or a function, got ${show(wording)}.`);
  }
}
