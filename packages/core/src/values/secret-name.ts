/** How a secret's name ends, in lower case and without separators. A digit may follow, as in `password2`. */
const ENDING = new RegExp(
  `(?:${[
    '(?:passwords?|passwd|pwd|passphrase|secret|token)(?:hash|digest|salt|confirm|confirmation)?',
    // A bare plural is left out, as `total_tokens` is a count.
    '(?:access|refresh|auth|api)tokens',
    '(?:api|secret|private|access|signing|encryption|master)keys?(?:hash)?',
    'jwt|authorization|cookie',
  ].join('|')})\\d?$`,
);

/** Whether a key, a header or a query parameter is named as a secret is. `accessToken` is, and `token_type` is not. */
export function isSecretName(name: string): boolean {
  return ENDING.test(name.toLowerCase().replace(/[^a-z\d]/g, ''));
}
