import { SchemaError } from '@ratify/core';
import { cached, isMapKey, quote } from '@ratify/core/engine';
import { bodyKindOf, type Exchange, type ResponseCheck } from '@ratify/core/responses';
import type { DocumentChecker } from '../api/open-api';
import { WITHOUT_BODY } from '../openapi/check/check-response';
import type { Result } from '../openapi/context/result';
import { ApiDocument } from '../openapi/document/api-document';
import { type LinkedSchema, Schemas } from '../openapi/document/schemas';
import { type OpenedSnapshotFile, recordFolder } from '../platform/node';
import { DRIFT_VARIABLE } from '../record/drift-format';
import { outline } from '../schema/check/outline';
import { child } from '../schema/link/location';
import { vetKeywords } from '../schema/vet/vet-keywords';
import { PathNamer } from './path-namer';
import { marking, SnapshotRecorder } from './recorder';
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

/** Holds responses to a snapshot, and under the command records them. */
export class SnapshotChecker {
  private readonly recorded: ReadonlyMap<string, Recorded>;
  private readonly namer: PathNamer;
  private readonly recorder: SnapshotRecorder | undefined;
  private readonly linked = new Map<Recorded, LinkedSchema>();
  private schemas: Schemas | undefined;

  constructor(
    private readonly file: OpenedSnapshotFile,
    routes: readonly string[],
    private readonly document: DocumentChecker | undefined,
  ) {
    this.recorded = file.content ? readRecorded(file.content.root, file.name) : new Map();
    this.namer = new PathNamer(routes, [...new Set([...this.recorded.values()].map(({ path }) => path))]);
    const folder = recordFolder(DRIFT_VARIABLE);
    this.recorder = folder && new SnapshotRecorder(folder, file);
  }

  check(exchange: Exchange, check: ResponseCheck): boolean {
    const result = this.document?.check(exchange, check);
    if (result?.verdict === 'failed') return false;

    const kind = this.kindOf(exchange, check, result);
    const recorded = this.recorded.get(keyOfKind(kind));
    const operation = `${kind.method} ${(recorded ?? kind).path}`;
    check.heading.operation = operation;
    check.heading.against = 'the snapshot';
    const { body } = exchange;
    const isRead = holdsJson(kind) && check.readable(['body'], body);
    if (!check.conforms) return false;

    // A list of JSON that has no bytes has no items.
    const value = body.kind === 'none' ? [] : body.value;
    const engine = recorded && isRead ? this.schemaOf(recorded).engine : undefined;
    // A secret must not reach the file as a key. One with no digit, as in the cookie `sort=created_at`, may be a field.
    const isOfMap = (key: string): boolean => isMapKey(key) || (/\d/.test(key) && check.holdsSecret(key));
    const strays = engine ? strayKeys(value, recorded?.schema, this.file.content?.root, isOfMap) : [];
    if (this.recorder) {
      const shape = isRead ? shapeOf(value, recorded?.schema, isOfMap) : holdsJson(kind) ? emptyShape() : null;
      if (engine && shape) check.byEngine(['body'], value, marking(engine, shape), body.sent);
      if (shape) for (const [path] of strays) markFailed(shape, path, 'keysFailed');
      const isDescribed = isRead || body.kind === 'none';
      const gaps = (result?.gaps ?? ['undescribedBody']).filter((gap) => gap !== 'undescribedBody' || !isDescribed);
      this.recorder.count(check, operation, gaps);
      if (check.conforms && this.recorder.takes({ ...kind, shape }, recorded !== undefined, check.run)) return true;
    }
    if (!recorded) this.reportUnrecorded(exchange, check, kind);
    else if (engine) check.byEngine(['body'], value, engine, body.sent);
    for (const [path, key, held] of strays) check.extra(['body', ...path, key], held);
    if (!check.conforms)
      check.run.faults?.hint('if the change is meant, run your tests under "ratify-schema drift --accept".');
    return check.conforms;
  }

  private kindOf(exchange: Exchange, check: ResponseCheck, result: Result | undefined): ResponseKind {
    // Where a redirect may have changed the method, it most often has.
    const method = result?.response?.method ?? (exchange.methods().at(-1) as string);
    const rest = { method, status: exchange.status, mediaType: mediaTypeOf(exchange, method) };
    const has = (path: string): boolean => this.recorded.has(keyOfKind({ path, ...rest }));
    return { path: result?.fullPath ?? this.namer.nameOf(exchange, check, has), ...rest };
  }

  private schemaOf(recorded: Recorded): LinkedSchema {
    return cached(this.linked, recorded, () => {
      try {
        const api = this.schemas?.api ?? new ApiDocument(this.file.content?.root, {}, {});
        this.schemas ??= new Schemas(api, { formats: new Map(), vet: vetKeywords() });
        const keys = [...keysOfResponse(recorded), 'content', recorded.mediaType as string, 'schema'];
        const place = keys.reduce((at, key) => child(at, key), api.root);
        return this.schemas.linked(this.schemas.ruleAt(place));
      } catch (error) {
        throw error instanceof SchemaError ? new SchemaError(`In ${quote(this.file.name)}: ${error.message}`) : error;
      }
    });
  }

  /** Reports the first of the path, the method, the status and the media type that the snapshot lacks. */
  private reportUnrecorded(exchange: Exchange, check: ResponseCheck, kind: ResponseKind): boolean {
    const { path, method, status, mediaType } = kind;
    const ofPath = [...this.recorded.values()].filter((one) => withoutNames(one.path) === withoutNames(path));
    if (ofPath.length === 0) {
      const missingFile = this.file.content ? undefined : this.file.name;
      const like = this.namer.likeness(path);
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
    if (json && mediaType === null) return check.part(['body'], undefined, outline(this.schemaOf(json).rule));
    if (types.length > 0) return check.undocumentedType(types, exchange.mediaType?.essence);
    // An empty text has a media type, and no bytes to report.
    return check.noBody(['body'], exchange.body) && check.extra(['headers', 'content-type'], mediaType);
  }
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
