import type { ExternalEngine, Tally } from '@ratify/core/engine';
import type { Operation } from '../openapi/document/path-item';
import type { Schemas } from '../openapi/document/schemas';
import type { ExchangeTallies, ResponseOutcome } from '../openapi/exchange/exchange-tallies';
import { type RecordFolder, recordFolder } from '../platform/node';
import { asMistake } from '../schema/rules/mistake';
import { COVERAGE_VARIABLE, type CountKey, type CoverageSettings, type Outcome } from './coverage-format';
import { wholeText } from './digest';
import { FieldRecorder } from './fields/field-recorder';
import { listFields } from './fields/list-fields';
import { listDocument } from './list-document';

/**
 * Records that a document was opened. Gives `undefined`, having done nothing, unless coverage is being measured.
 * `responses` are its schemas as a response sees them.
 */
export function recorderFor(responses: Schemas): Recorder | undefined {
  const folder = recordFolder(COVERAGE_VARIABLE);
  if (!folder) return undefined;
  const { api, options } = responses;
  const { fields } = folder.settings as CoverageSettings;
  const listing = listDocument(api, folder.hash);
  // Under `strict` a discriminator leads to subtypes, and so to more fields.
  const id = folder.list({ ...listing, isStrict: api.root.resource.grammar.strict }, () => ({
    wholeDigest: api.fileUri === undefined ? folder.hash(wholeText(api.root.value as object)) : undefined,
    fields: fields ? listFields(api, options, listing.operations) : undefined,
  }));
  return new Recorder(folder, id, fields ? new FieldRecorder(folder, id, responses) : undefined);
}

/** The tallies of one document. An engine passes them to its `note`, and the core counts each once for an assertion. */
export class Recorder implements ExchangeTallies {
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly folder: RecordFolder,
    private readonly documentId: string,
    readonly fields: FieldRecorder | undefined,
  ) {}

  checked({ method, template }: Operation, status: string, outcome: ResponseOutcome): Tally {
    return this.tally(outcome, method, template, status);
  }

  undocumented(method: string, where: string, status: number | string): Tally {
    const path = where.replace(/[?#;].*/s, '').replace(/^(?:[^/]*:)?\/\/[^/]*/, '') || '/';
    return this.tally('undocumented', method.toUpperCase(), path, String(status));
  }

  reading<Result>(operation: Operation, status: string, read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      // A check that throws has no end at which its tallies would go up.
      asMistake(error);
      this.checked(operation, status, 'unreadable').add(1);
      throw error;
    }
  }

  /** The engine that `build` gives, counted under one documented response. `pass` tells how a value has just passed. */
  counting(
    build: () => ExternalEngine,
    operation: Operation,
    status: string,
    pass: () => ResponseOutcome,
  ): ExternalEngine {
    const engine = this.reading(operation, status, build);
    return {
      ...engine,
      check: (value, settings, findings, note, excuses) => {
        const check = (): boolean =>
          this.reading(operation, status, () => engine.check(value, settings, findings, note, excuses));
        const conformed = this.fields && note ? this.fields.observe(check, note) : check();
        note?.(this.checked(operation, status, conformed ? pass() : 'failed'));
        return conformed;
      },
    };
  }

  private tally(outcome: Outcome, method: string, path: string, status: string): Tally {
    const name = `${outcome} ${method} ${status} ${path}`;
    let tally = this.tallies.get(name);
    if (!tally) {
      const add = this.folder.counter([this.documentId, outcome, method, path, status] satisfies CountKey);
      // The core drops a tally that is not `conformed` from an assertion that passes, as one may by accepted drift.
      tally = { conformed: outcome !== 'failed' && outcome !== 'undocumented', add };
      this.tallies.set(name, tally);
    }
    return tally;
  }
}
