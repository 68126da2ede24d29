import { SchemaError } from '@ratify/core';
import { cached, isMapKey, quote } from '@ratify/core/engine';
import { bodyKindOf, type Exchange, type ResponseCheck } from '@ratify/core/responses';
import type { DocumentChecker } from '../api/open-api';
import { WITHOUT_BODY } from '../openapi/check/check-response';
import type { Result } from '../openapi/context/result';
import { ApiDocument } from '../openapi/document/api-document';
import { type LinkedSchema, Schemas } from '../openapi/document/schemas';
import type { OpenedSnapshotFile } from '../platform/node';
import { outline } from '../schema/check/outline';
import { child } from '../schema/link/location';
import { vetKeywords } from '../schema/vet/vet-keywords';
import { likeness, pathNamer } from './path-namer';
import { marking, snapshotRecorder } from './recorder';
import { emptyShape, markFailed, shapeOf } from './shape';
import {
  keyOfKind,
  keysOfResponse,
  type Recorded,
  type ResponseKind,
  readRecorded,
  withoutNames,
} from './snapshot-file';
import { strayKeys } from './stray-keys';

/** The check that holds responses to a snapshot, and under the command records them. */
export function snapshotChecker(file: OpenedSnapshotFile, routes: readonly string[], document?: DocumentChecker) {
  const root = file.content?.root;
  const byKind = file.content ? readRecorded(root, file.name) : new Map<string, Recorded>();
  const templates = [...new Set([...byKind.values()].map(({ path }) => path))];
  const nameOf = pathNamer(routes, templates);
  const recorder = snapshotRecorder(file);
  const linked = new Map<Recorded, LinkedSchema>();
  let schemas: Schemas | undefined;

  function checkResponse(exchange: Exchange, check: ResponseCheck): boolean {
    const result = document?.check(exchange, check);
    if (result?.verdict === 'failed') return false;

    const kind = kindOf(exchange, check, result);
    const recorded = byKind.get(keyOfKind(kind));
    const operation = `${kind.method} ${(recorded ?? kind).path}`;
    check.heading.operation = operation;
    check.heading.against = 'the snapshot';
    const { body } = exchange;
    const isRead = holdsJson(kind) && check.readable(['body'], body);
    if (!check.conforms) return false;

    // A list of JSON that has no bytes has no items.
    const value = body.kind === 'none' ? [] : body.value;
    const engine = recorded && isRead ? cached(linked, recorded, link).engine : undefined;
    // A secret must not reach the file as a key. One with no digit, as in the cookie `sort=created_at`, may be a field.
    const isOfMap = (key: string): boolean => isMapKey(key) || (/\d/.test(key) && check.holdsSecret(key));
    const strays = engine ? strayKeys(value, recorded?.schema, root, isOfMap) : [];
    if (recorder) {
      const shape = isRead ? shapeOf(value, recorded?.schema, isOfMap) : holdsJson(kind) ? emptyShape() : null;
      if (engine && shape) check.byEngine(['body'], value, marking(engine, shape), body.sent);
      if (shape) for (const [path] of strays) markFailed(shape, path, 'keysFailed');
      const isDescribed = isRead || body.kind === 'none';
      const gaps = (result?.gaps ?? ['undescribedBody']).filter((gap) => gap !== 'undescribedBody' || !isDescribed);
      recorder.count(check, operation, gaps);
      if (check.conforms && recorder.takes({ ...kind, shape }, recorded !== undefined, check.run)) return true;
    }
    if (!recorded) reportUnrecorded(exchange, check, kind);
    else if (engine) check.byEngine(['body'], value, engine, body.sent);
    for (const [path, key, held] of strays) check.extra(['body', ...path, key], held);
    if (!check.conforms)
      check.run.faults?.hint('if the change is meant, run your tests under "ratify-schema drift --accept".');
    return check.conforms;
  }

  function kindOf(exchange: Exchange, check: ResponseCheck, result: Result | undefined): ResponseKind {
    // Where a redirect may have changed the method, it most often has.
    const method = result?.response?.method ?? (exchange.methods().at(-1) as string);
    const rest = { method, status: exchange.status, mediaType: mediaTypeOf(exchange, method) };
    const has = (path: string): boolean => byKind.has(keyOfKind({ path, ...rest }));
    return { path: result?.fullPath ?? nameOf(exchange, check, has), ...rest };
  }

  function link(recorded: Recorded): LinkedSchema {
    try {
      schemas ??= new Schemas(new ApiDocument(root, {}, {}), { formats: new Map(), vet: vetKeywords() });
      const keys = [...keysOfResponse(recorded), 'content', recorded.mediaType as string, 'schema'];
      return schemas.linked(schemas.ruleAt(keys.reduce((at, key) => child(at, key), schemas.api.root)));
    } catch (error) {
      throw error instanceof SchemaError ? new SchemaError(`In ${quote(file.name)}: ${error.message}`) : error;
    }
  }

  /** Reports the first of the path, the method, the status and the media type that the snapshot lacks. */
  function reportUnrecorded(exchange: Exchange, check: ResponseCheck, kind: ResponseKind): boolean {
    const { path, method, status, mediaType } = kind;
    const ofPath = [...byKind.values()].filter((one) => withoutNames(one.path) === withoutNames(path));
    if (ofPath.length === 0) {
      const missingFile = file.content ? undefined : file.name;
      const like = likeness(path, templates);
      return check.finalFault(['url'], path, { kind: 'unrecorded', code: 'value', missingFile, like });
    }
    const ofMethod = ofPath.filter((one) => one.method === method);
    if (ofMethod.length === 0) {
      const [template, documented] = [ofPath[0].path, [...new Set(ofPath.map((one) => one.method))]];
      return check.finalFault(['method'], method, { kind: 'method', code: 'value', template, documented });
    }
    const ofStatus = ofMethod.filter((one) => one.status === status);
    if (ofStatus.length === 0) return check.undocumentedStatus([...new Set(ofMethod.map((one) => String(one.status)))]);

    const [json, types] = [ofStatus.find(holdsJson), ofStatus.flatMap((one) => one.mediaType ?? [])];
    if (json && mediaType === null) return check.part(['body'], undefined, outline(cached(linked, json, link).rule));
    if (types.length > 0) return check.undocumentedType(types, exchange.mediaType?.essence);
    // An empty text has a media type, and no bytes to report.
    return check.noBody(['body'], exchange.body) && check.extra(['headers', 'content-type'], mediaType);
  }
  return checkResponse;
}

function holdsJson({ mediaType }: ResponseKind): boolean {
  return mediaType !== null && ['json', 'sequence'].includes(bodyKindOf(mediaType));
}

/** An empty text or list is a body like any other, but no JSON value is empty. */
function mediaTypeOf(exchange: Exchange, method: string): string | null {
  const { kind } = exchange.body;
  const stated = exchange.mediaType?.essence;
  if (kind !== 'none') return stated ?? (kind === 'json' ? 'application/json' : 'application/octet-stream');
  const mayHaveBody = method !== 'HEAD' && !WITHOUT_BODY.includes(exchange.status);
  return stated && mayHaveBody && bodyKindOf(stated) !== 'json' ? stated : null;
}
