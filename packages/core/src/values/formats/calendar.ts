const DAY = '\\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\\d|3[01])';
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const MOMENT = `${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[Zz]|[+-]${CLOCK})`;
const [DATE, TIME, DATE_TIME] = [DAY, MOMENT, `${DAY}[Tt]${MOMENT}`].map((source) => new RegExp(`^${source}$`));
const MINUTES_IN_DAY = 24 * 60;

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Whether the month has the day, in a text that starts with a date. */
function hasDay(text: string): boolean {
  return text[8] < '2' || Number(text.slice(8, 10)) <= daysInMonth(Number(text.slice(0, 4)), Number(text.slice(5, 7)));
}

/** A leap second can only end a day in UTC. */
function endsDay(time: string): boolean {
  const minutes = (clock: string): number => Number(clock.slice(0, 2)) * 60 + Number(clock.slice(3, 5));
  const offset = /z$/i.test(time) ? 0 : minutes(time.slice(-5)) * (time.at(-6) === '-' ? -1 : 1);
  return (minutes(time) - offset + 1) % MINUTES_IN_DAY === 0;
}

/** `full-date` of RFC 3339. */
export function isDate(text: string): boolean {
  return DATE.test(text) && hasDay(text);
}

/** `full-time` of RFC 3339. */
export function isTime(text: string): boolean {
  return TIME.test(text) && (text[6] !== '6' || endsDay(text));
}

/** `date-time` of RFC 3339. */
export function isDateTime(text: string): boolean {
  return DATE_TIME.test(text) && hasDay(text) && (text[17] !== '6' || endsDay(text.slice(11)));
}
