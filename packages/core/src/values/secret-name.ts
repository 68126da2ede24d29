/** What stands in place of a secret. */
export const HIDDEN = '[secret]';
/** What stands in place of a secret number. Plain text would make a message wrong about its type. */
export const HIDDEN_NUMBER: object = new String('[secret number]');

const APART = '[-_. ]?';

/** How a secret's name ends. A digit may follow, as in `password2`. */
const ENDING = `(?:${[
  `(?:passwords?|passwd|pwd|passphrase|secret|token)(?:${APART}(?:hash|digest|salt|confirm|confirmation))?`,
  // A bare plural is left out, as `total_tokens` is a count.
  `(?:access|refresh|auth|api)${APART}tokens`,
  `(?:api|secret|private|access|signing|encryption|master)${APART}keys?(?:${APART}hash)?`,
  'jwt|authorization|cookie',
].join('|')})(?:${APART}\\d)?`;

const SECRET_NAME = new RegExp(`${ENDING}[[\\]_]{0,3}$`, 'i');

/** Whether a key, a header or a query parameter is named as a secret is. `accessToken` is, and `token_type` is not. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** Whether a number under a secret's name counts or measures such secrets, as under `apiKeys` and `cost_per_token`. */
export function isCountName(name: string): boolean {
  return /s$|(?:^|[^a-z])(?:max|min|num|total|per|first|has|is)[^a-z]/.test(
    name.replace(/\B[A-Z][a-z]/g, '_$&').toLowerCase(),
  );
}

/** Whether a key is most likely in a response by accident, so that nothing may advise allowing it. */
export function isLeakName(name: string): boolean {
  return name === 'stack' || isSecretName(name);
}

/** A quotation mark as a log, an HTML page or JSON within JSON writes it. */
const QUOTE = String.raw`(?:\\{0,7}["']|&quot;|&#39;)`;

/** A secret within text. It is the end of the match, and the only group that takes part in it. */
export const SECRET_IN_TEXT: RegExp = new RegExp(
  [
    // Under its name: in a query or a form, in JSON, in an object as a log prints it, and in XML.
    String.raw`${ENDING}(?:\]|%5D)?=([^&;#\s"'<]+)`,
    String.raw`${ENDING}"\s*:\s*"([^"\\]*(?:\\.[^"\\]*)*)`,
    String.raw`${ENDING}${QUOTE}?: ?${QUOTE}((?:(?!${QUOTE}).){1,4000})`,
    String.raw`<[\w:-]*${ENDING}>([^<]+)`,
    // By its form: the password in a URL, a bearer's token, a JSON Web Token, and a hash by bcrypt or its kin.
    String.raw`://[^/\s:@]*:([^/\s@"]+)(?=@)`,
    String.raw`Bearer (?=[a-z._-]*\d)([\w.~+/-]{8,}=*)`,
    String.raw`(?<![\w-])(eyJ[\w-]+\.eyJ[\w-]+\.[\w-]*)`,
    String.raw`(\$(?:2[abxy]|argon2(?:id|i|d)|scrypt)\$[\w$./+=,]+)`,
  ].join('|'),
  'gi',
);

/** Most text has none of the signs that `SECRET_IN_TEXT` needs, and this is far quicker to test. */
export const MAY_HOLD_SECRET = /[="'>&$]|:\/\/|eyJ|earer /;
