import { quote } from '@ratify/core/engine';
import { invalid, type Location } from './location';
import { isForeign, translatePattern, tryRegExp } from './translate-pattern';

/**
 * Patterns are read as Unicode. Many in use, such as `[\w-.]` or `\_`, are valid only without that flag, and others are
 * in another language's syntax. For one that cannot be read, the result throws when it is tested.
 */
export function toRegExp(written: string, location: Location): RegExp {
  const plain = tryRegExp(written, 'u');
  if (plain) return plain;
  const tidied = tryRegExp(withoutIdleEscapes(written), 'u');
  if (tidied) return printedAs(written, tidied);

  const withoutUnicode = isForeign(written) ? undefined : tryRegExp(written, '');
  if (withoutUnicode) return withoutUnicode;
  const translated = translatePattern(written);
  if (translated) return printedAs(written, translated);

  const refuse = (): never => {
    throw invalid(location, `${quote(written)} is not a JavaScript regular expression`);
  };
  // One flawed pattern must not cost an API all the schemas that lead to it.
  if (!location.resource.grammar.openApi && isUnbalanced(written)) refuse();
  // A copy, which only words a fault of another keyword, matches all text.
  return Object.defineProperty(printedAs(written, /(?:)/), 'test', { value: refuse });
}

function withoutIdleEscapes(source: string): string {
  return source.replace(/\\(.)/gs, (sequence, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : sequence,
  );
}

function printedAs(written: string, regexp: RegExp): RegExp {
  return Object.defineProperties(regexp, { source: { value: written }, toString: { value: () => `/${written}/u` } });
}

/** Such a pattern is a mistake in any language. */
function isUnbalanced(source: string): boolean {
  const bare = source.replace(/\\Q.*?\\E|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|#.*\n/g, '');
  return bare.includes('[') || bare.split('(').length !== bare.split(')').length;
}
