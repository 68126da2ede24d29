import { unlessThrown } from './unless-thrown';

/** What a generated text is. One that only holds a generated part, as `movies_10802cc0` does, is an `id`. */
export type GeneratedKind = 'number' | 'uuid' | 'email' | 'time' | 'id';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
const EMAIL = /(?<![\p{L}\d_.%+'-])[\p{L}\d_.%+'-]+@[\p{L}\d-]+(?:\.[\p{L}\d-]+)+/gu;
const TIME = /(?<!\d)\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?(?!\d)/g;
/** Hexadecimal digits by themselves. Six or seven may be a word, such as "decade", or the name of a curve. */
const DIGITS = /(?<![a-z\d])(?!ed25519)(?:[\da-f]{8,}|(?=[a-f]*\d)[\da-f]{6,7})(?![a-z\d])/gi;
const WORD = /^[A-Z]?[a-z]{2,12}(?:[A-Z][a-z]{2,12}){0,5}$/;
/** What names often hold, though it would count as random: a short word, as in `sizeInGb`, and the `x` of `64x64`. */
const IDIOM = /(?<=[a-z]{3})(?:At|By|Id|In|Is|My|Of|On|Or|To)(?=[A-Z])|(?<=\d\d)x(?=\d\d)/g;
const NUMBER = /^[+-]?\d+(?:[.,:-]\d+)*$/;

/** For each letter from a to z, the letters that commonly follow it. They make up 96% of the pairs in APIs' names. */
const FOLLOWERS = (
  'bcdfgiklmnprstuvwxy aceilorsuy acehikloprstuy abcdegilmoprsu abcdefgilmnopqrstuvwxy aefilorstu aeghilnorsu ' +
  'aeiorstuy abcdefglmnoprstvxz aeosu aeiosu acdeilmostuy abeimopsu acdefgiklmnoprstuvy abcdfgijklmnoprstuvwx ' +
  'acdehiloprstu u abcdefgiklmnoprstuvy acdefhiklmnopstuwy acdefhilmnoprstuwy abcdegilmnprst aeio aehinors ceipt emnps aeio'
).split(' ');

/** The `randomness` from which a text is an id. It and the weights were set on random tokens and on public documents. */
const RANDOM = 24;
/** What a common pair of letters adds to it, by their case. */
const COMMON: Record<string, number> = { aa: -0.5, Aa: -1, AA: 0.5 };
/** The `randomness` up to which a part beside an id is a word. */
const WORDLIKE = 8;

/** Whether a segment of a path, or a key, is likely to differ from run to run. Words such as `oauth2` are not. */
export function looksGenerated(text: string): GeneratedKind | undefined {
  const general = byKind(text);
  if (general === text) return undefined;
  return (/^\((number|uuid|email|time)\)$/.exec(general)?.[1] as GeneratedKind | undefined) ?? 'id';
}

/** The text as it is in every run, with a kind for each generated part: `(uuid)`, or `movies_(id)`. */
export function byKind(text: string): string {
  const timeless = text.replace(UUID, '(uuid)').replace(EMAIL, '(email)').replace(TIME, '(time)');
  if (NUMBER.test(timeless)) return '(number)';
  return timeless.replace(/[\w+=-]{6,}/g, withoutIds);
}

/** A URL's path with a kind for each generated part. A number below 100,000 stays, as it is no code or token. */
export function pathByKind(path: string): string {
  return path.replace(/[^/]+/g, (segment) => {
    const text = unlessThrown(() => decodeURIComponent(segment)) ?? segment;
    return looksGenerated(text) && !/^\d{1,5}$/.test(text) ? byKind(text.replaceAll('/', '_')) : segment;
  });
}

/** A token may have `-` and `_` within it, so all that lies between the words at the two ends is one id. */
function withoutIds(run: string): string {
  const rest = run.replace(DIGITS, '(id)');
  if (!/\d{6}/.test(rest) && randomness(rest) < RANDOM) return rest;
  const parts = run.split(/([_=-])/);
  const isOfId = parts.map((part, index) => index % 2 === 0 && !(WORD.test(part) && randomness(part) <= WORDLIKE));
  if (!isOfId.includes(true)) return '(id)';
  return [...parts.slice(0, isOfId.indexOf(true)), '(id)', ...parts.slice(isOfId.lastIndexOf(true) + 1)].join('');
}

/** The most evidence that any stretch of the text gives of being random. */
function randomness(run: string): number {
  const text = run.replace(IDIOM, '_');
  const classes = text.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '0');
  const letters = text.toLowerCase();
  let [most, sum] = [0, 0];
  for (let at = 1; at < text.length; at++) {
    const pair = classes.slice(at - 1, at + 1);
    if (pair === 'aA') sum += classes[at - 2] === 'a' ? 1 : 7;
    else if (pair === '0a') sum += 10;
    else if (pair === 'a0' || pair === 'A0' || pair === '0A') sum += 5;
    else if (pair.toLowerCase() === 'aa') {
      const isCommon = FOLLOWERS[letters.charCodeAt(at - 1) - 97].includes(letters[at]);
      sum = Math.max(0, sum + (isCommon ? COMMON[pair] : 5));
    }
    most = Math.max(most, sum);
  }
  return most;
}
