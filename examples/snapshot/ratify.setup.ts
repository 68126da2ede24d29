import 'ratify-schema/vitest';
import { watchServers } from 'ratify-schema/http';
import { apiSnapshot } from 'ratify-schema/snapshot';

watchServers(apiSnapshot(new URL('api.snapshot.yaml', import.meta.url)));
