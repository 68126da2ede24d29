import type { ExternalEngine } from '@ratify/core/adapter';

/** HTTP clients give a missing body as `undefined`, `null` or empty text. */
export const noBody: ExternalEngine = {
  check(value, _settings, findings) {
    if (value === undefined || value === null || value === '') return true;
    findings?.breaks([], value, { code: 'value', keyword: 'noBody' });
    return false;
  },
};
