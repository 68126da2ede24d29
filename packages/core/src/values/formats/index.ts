import { unlessThrown } from '../unless-thrown';
import { isDate, isDateTime, isTime } from './calendar';
import { parseRegExp } from './parse-regexp';
import { FORMAT_PATTERNS } from './patterns';

/**
 * A name that `string({ format })` takes.
 *
 * @example
 * const format: Format = 'date-time';
 * expect(conforms('2024-02-29T12:00:00Z', string({ format }))).toBe(true);
 */
export type Format =
  | 'email'
  | 'uri'
  | 'url'
  | 'uuid'
  | 'date'
  | 'time'
  | 'date-time'
  | 'hostname'
  | 'ip'
  | 'ipv4'
  | 'ipv6'
  | 'phone'
  | 'hex-color'
  | 'alpha'
  | 'alphanumeric'
  | 'digits'
  | 'json'
  | 'regex';

function byPattern(format: keyof typeof FORMAT_PATTERNS): (text: string) => boolean {
  const pattern = FORMAT_PATTERNS[format];
  return (text) => pattern.test(text);
}

/** Each test reads the whole text, in linear time. */
export const FORMATS: Readonly<Record<Format, (text: string) => boolean>> = {
  email: byPattern('email'),
  uri: byPattern('uri'),
  url: byPattern('url'),
  uuid: byPattern('uuid'),
  date: isDate,
  time: isTime,
  'date-time': isDateTime,
  hostname: byPattern('hostname'),
  ip: (text) => FORMATS.ipv4(text) || FORMATS.ipv6(text),
  ipv4: byPattern('ipv4'),
  ipv6: byPattern('ipv6'),
  phone: byPattern('phone'),
  'hex-color': byPattern('hex-color'),
  alpha: byPattern('alpha'),
  alphanumeric: byPattern('alphanumeric'),
  digits: byPattern('digits'),
  json: (text) => unlessThrown(() => JSON.parse(text)) !== undefined,
  regex: (text) => parseRegExp(text, 'u') !== undefined,
};
