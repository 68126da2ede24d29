import { openApi } from 'ratify-schema/json-schema';

export const api = openApi(new URL('openapi.yaml', import.meta.url), {
  // What `ratify-schema drift --accept` has recorded. Anything else still fails.
  drift: new URL('openapi.drift.json', import.meta.url),
});
