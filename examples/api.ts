import { openApi } from 'ratify-schema/json-schema';

export const api = openApi(new URL('openapi.yaml', import.meta.url));
