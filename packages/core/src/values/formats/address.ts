// No pattern here has a flag, or repeats a group without bound: the first lets JSON Schema use it as it stands, and the
// second keeps the backtracking stack small on long text.

const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';
const V4 = `(?:${OCTET}\\.){3}${OCTET}`;

const HEX = '[\\dA-Fa-f]';
const GROUP = `${HEX}{1,4}`;
const upTo = (count: number): string => `(?:(?:${GROUP}:){0,${count - 1}}${GROUP})?::`;
const exactly = (count: number): string => `(?:${GROUP}:){${count}}`;
const FIRST_96_BITS = [exactly(6), `::${exactly(5)}`, ...[1, 2, 3, 4, 5].map((n) => upTo(n) + exactly(5 - n))];
/** RFC 3986, section 3.2.2. */
const V6 = `(?:(?:${FIRST_96_BITS.join('|')})(?:${GROUP}:${GROUP}|${V4})|${upTo(6)}${GROUP}|${upTo(7)})`;

const LABEL = '[A-Za-z\\d](?:[A-Za-z\\d-]{0,61}[A-Za-z\\d])?';
const DOMAIN = `${LABEL}(?:\\.${LABEL}){0,126}`;

export const IPV4 = new RegExp(`^${V4}$`);
export const IPV6 = new RegExp(`^${V6}$`);

/** RFC 1123. */
export const HOSTNAME = new RegExp(`^(?=.{1,253}$)${DOMAIN}$`);

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]{1,64}";
const QUOTED = '"(?:[ !#-[\\]-~]|\\\\[ -~]){0,62}"';
/** A mailbox of RFC 5321: at most 64 characters before the last `@`, and 254 in all. */
export const EMAIL = new RegExp(
  `^(?=.{1,254}$)(?=.{1,64}@[^@]*$)(?:${ATOM}(?:\\.${ATOM}){0,31}|${QUOTED})@(?:${DOMAIN}|\\[(?:${V4}|[Ii][Pp][Vv]6:${V6})\\])$`,
);

const SCHEME = '[A-Za-z][A-Za-z\\d+.-]*';
const PLAIN = "\\w.~!$&'()*+,;=\\-";
const AUTHORITY = `(?:[${PLAIN}%:]*@)?(?:\\[(?:${V6}|[Vv]${HEX}+\\.[${PLAIN}:]+)\\]|[${PLAIN}%]*)(?::\\d*)?`;
const PATH = `[${PLAIN}%:@/]*`;
const QUERY = `[${PLAIN}%:@/?]*`;
/** RFC 3986, section 3. */
export const URI = new RegExp(
  `^(?![^]*%(?!${HEX}{2}))${SCHEME}:(?://${AUTHORITY}(?:/${PATH})?|(?!//)${PATH})(?:\\?${QUERY})?(?:#${QUERY})?$`,
);

const UNSAFE = '\\s\\x00-\\x1f\\x7f-\\x9f"<>\\\\';
/** Letters, digits, `-`, `_` and visible characters outside ASCII. */
const NAME = '[^\\s\\x00-,./:-@[-^`{-\\x9f]+';
const NAMED_HOST = `(?:${NAME}\\.){0,126}(?!\\d+\\.?(?:[:/?#]|$))${NAME}\\.?`;
const PORT = '(?:\\d{1,4}|[1-5]\\d{4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5])';
/** A scheme and a host, then whatever servers really send, such as `?page[size]=2`, which RFC 3986 forbids. */
export const URL_WITH_HOST = new RegExp(
  `^${SCHEME}://(?:[^${UNSAFE}/?#@]*@)?(?:${V4}|\\[${V6}\\]|${NAMED_HOST})(?::${PORT})?(?:[/?#][^${UNSAFE}]*)?$`,
);
