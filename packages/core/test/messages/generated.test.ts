import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byKind, looksGenerated } from '../../src/values/looks-generated';
import { isSecretName } from '../../src/values/secret-name';

describe('looks generated', () => {
  test.for([
    ['7', 'number', '(number)'],
    ['1.8.2', 'number', '(number)'],
    ['3F2504E0-4f89-11d3-9a0c-0305e82c3301', 'uuid', '(uuid)'],
    ['ada+test@example.co.uk', 'email', '(email)'],
    ['2024-01-15', 'time', '(time)'],
    ['2024-01-15T10:00:00.123+01:00', 'time', '(time)'],
    ['507f1f77bcf86cd799439011', 'id', '(id)'],
    ['01ARZ3NDEKTSV4RRFFQ69G5FAV', 'id', '(id)'],
    ['V1StGXR8_Z5jdHi6B-myT', 'id', '(id)'],
    ['qXzRkwPbTnLmVcJhGfDsYa', 'id', '(id)'],
    ['cus_NffrFeUfNV2Hib', 'id', 'cus_(id)'],
    ['movies_10802cc0', 'id', 'movies_(id)'],
    ['movies_10802440', 'id', 'movies_(id)'],
    ['s3_abcdefab_size', 'id', 's3_(id)_size'],
    ['user1700000000000', 'id', '(id)'],
    ['order:3f2504e0-4f89-11d3-9a0c-0305e82c3301', 'id', 'order:(uuid)'],
    ['5be01c77.json', 'id', '(id).json'],
  ])('takes %s', ([text, kind, general]) => {
    expect([looksGenerated(text), byKind(text)]).toEqual([kind, general]);
  });

  test('leaves words alone', () => {
    const words = `s3 oauth2 v2 v1beta1 userProfile sha256 line1 address_line_1 ed25519 iso_3166_1 i18n k8s x509 utf-8
      ipv6CidrBlock md5OfMessageBody provisionedBandwidthInGbps icon_512x512 AUTHORIZATION_PENDING XMLHttpRequest
      Geschwindigkeitsbegrenzung secret_scanning_push_protection_enabled_for_new_repositories @type (id) __proto__`;
    expect(['', ...words.split(/\s+/)].filter((word) => looksGenerated(word))).toEqual([]);
  });

  const [lower, digits] = ['abcdefghijklmnopqrstuvwxyz', '0123456789'];
  test.for([
    ['base 62', lower + lower.toUpperCase() + digits],
    ['base64url', `${lower}${lower.toUpperCase()}${digits}-_`],
    ['base 36', lower + digits],
  ])('misses fewer than 1 in 1,000 tokens of 22 characters in %s', ([, alphabet]) => {
    const characters = fc.sample(fc.noBias(fc.constantFrom(...alphabet)), { seed: 1, numRuns: 220_000 }).join('');
    expect(characters.match(/.{22}/g).filter((token) => !looksGenerated(token)).length).toBeLessThan(10);
  });
});

test("a secret's name ends in a word for one", () => {
  const secret = `password PASSWORD password2 user[password] hashedPassword password_hash password_confirmation token
    client_secret accessToken refresh_tokens X-Api-Key apikey privateKey Authorization set-cookie`.split(/\s+/);
  const plain = 'token_type tokenId total_tokens passwordChangedAt secretary key publicKey hash'.split(' ');
  expect([...secret, ...plain].filter(isSecretName)).toEqual(secret);
});
