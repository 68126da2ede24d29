/** One character, a digit or a class of plain characters and ranges, and how many times it comes. */
const STEP = /(?:([\w #%&,/:;<=>@~-])|\\([-./:+*?()|])|(\\d)|\[((?:[\w ](?:-[\w])?)+)\])(?:\{(\d{1,2})\})?/y;
const LONGEST = 40;

/**
 * For a pattern of fixed width such as `/^INV-\d{4}$/`, code that tests the string `v` character by character, which
 * takes a fraction of the time that entering the regexp engine does. `undefined` for any other pattern.
 */
export function unrollPattern({ source, flags }: RegExp, v: string): string | undefined {
  if (flags !== '' || !source.startsWith('^')) return undefined;
  const tests: string[] = [];
  let end = 1;
  for (;;) {
    STEP.lastIndex = end;
    const step = STEP.exec(source);
    if (step === null) break;
    end = STEP.lastIndex;
    const [, plain, escaped, digit, members, times = '1'] = step;
    const ranges = digit ? ['0-9'] : members ? (members.match(/.-.|./g) as string[]) : [plain ?? escaped];
    for (let count = Number(times); count > 0; count--) {
      const code = `${v}.charCodeAt(${tests.length})`;
      tests.push(`(${ranges.map((range) => testRange(code, range)).join('||')})`);
    }
  }
  const rest = source.slice(end);
  if ((rest !== '' && rest !== '$') || tests.length > LONGEST) return undefined;
  return [`${v}.length${rest === '$' ? '===' : '>='}${tests.length}`, ...tests].join('&&');
}

function testRange(code: string, range: string): string {
  const [first, last] = [range.charCodeAt(0), range.charCodeAt(range.length - 1)];
  return first === last ? `${code}===${first}` : `${code}-${first}>>>0<=${last - first}`;
}
