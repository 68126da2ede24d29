export { type ApiSnapshotOptions, apiSnapshot } from './snapshot/api-snapshot';
