import type { Options } from '../../schema/options';
import { sentPart } from '../../values/as-sent';
import type { ExternalSettings } from '../foreign/external-engine';

/** The options in force at one place in a walk. */
export interface Settings extends ExternalSettings {
  readonly messages: Options['messages'];
  readonly quoteValues: boolean;
  readonly showSecrets: boolean;
  /** Whether keys are matched other than as they are written. */
  readonly loose: boolean;
  /** The options that can change a verdict, as one number, so that remembered verdicts can be told apart by them. */
  readonly mode: number;
}

export const DEFAULTS: Settings = {
  extraKeys: undefined,
  indifferentAccess: false,
  ignoreKeyCase: false,
  sent: undefined,
  messages: undefined,
  quoteValues: true,
  showSecrets: false,
  loose: false,
  mode: 0,
};

export function withOptions(outer: Settings, options: Options | undefined): Settings {
  if (options === undefined) return outer;
  const {
    extraKeys = outer.extraKeys,
    indifferentAccess = outer.indifferentAccess,
    ignoreKeyCase = outer.ignoreKeyCase,
  } = options;
  return {
    extraKeys,
    indifferentAccess,
    ignoreKeyCase,
    sent: outer.sent,
    messages: options.messages ? { ...outer.messages, ...options.messages } : outer.messages,
    quoteValues: options.quoteValues ?? outer.quoteValues,
    showSecrets: options.showSecrets ?? outer.showSecrets,
    loose: indifferentAccess || ignoreKeyCase,
    mode: (indifferentAccess ? 1 : 0) + (ignoreKeyCase ? 2 : 0) + (extraKeys === 'allow' ? 4 : extraKeys ? 8 : 0),
  };
}

/** `sent` is how the part that lies `depth` steps into the walk was sent. */
export function withSent(outer: Settings, sent: unknown, depth: number): Settings {
  return sent === undefined ? outer : { ...outer, sent: (path) => path.slice(depth).reduce(sentPart, sent) };
}
