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

/** Whether a key is most likely in a response by accident, so that nothing may advise allowing it. */
export function isLeakName(name: string): boolean {
  return name === 'stack' || isSecretName(name);
}

/** A secret within text. It is the end of the match, and the only group that takes part in it. */
export const SECRET_IN_TEXT: RegExp = new RegExp(
  [
    // A field of a query or a form, a key of JSON that was not parsed, and an element of XML.
    String.raw`${ENDING}(?:\]|%5D)?=([^&;#\s"'<]+)`,
    String.raw`${ENDING}"\s*:\s*"([^"\\]*(?:\\.[^"\\]*)*)`,
    String.raw`<[\w:-]*${ENDING}>([^<]+)`,
    // The password in a URL, and a JSON Web Token.
    String.raw`://[^/\s:@]*:([^/\s@"]+)(?=@)`,
    String.raw`(?<![\w-])(eyJ[\w-]+\.eyJ[\w-]+\.[\w-]*)`,
  ].join('|'),
  'gi',
);
