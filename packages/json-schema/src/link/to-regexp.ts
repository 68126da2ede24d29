import { quote } from '@ratify/core/adapter';
import { invalid } from './location';

/** Patterns are read as Unicode. Many in use, such as `[\w-.]` or `\_`, are valid only without that flag. */
export function toRegExp(source: string, location: { at: string }): RegExp {
  const regexp = tryRegExp(source, 'u') ?? tryRegExp(withoutIdleEscapes(source), 'u') ?? withoutUnicode(source);
  if (!regexp) throw invalid(location, `${quote(source)} is not a JavaScript regular expression`);
  return regexp;
}

function withoutIdleEscapes(source: string): string {
  return source.replace(/\\(.)/gs, (sequence, character: string) =>
    /[ !"#%&',:;<=>@_`~-]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : sequence,
  );
}

/** Without the flag, another language's `\A` or `\p{Alpha}` would quietly match those very letters. */
function withoutUnicode(source: string): RegExp | undefined {
  const escaped = Array.from(source.matchAll(/\\(.)/gs), (match) => match[1]).join('');
  return /[A-Za-z]/.test(escaped.replace(/[bBcdDfknrsStuvwWx]/g, '')) ? undefined : tryRegExp(source, '');
}

function tryRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
