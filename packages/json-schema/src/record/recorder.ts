import type { ExternalEngine, Tally } from '@ratify/core/adapter';
import type { ApiDocument } from '../openapi/document/api-document';
import type { Operation } from '../openapi/document/path-item';
import type { ExchangeTallies } from '../openapi/exchange/exchange-tallies';
import { type RecordFolder, recordFolder } from '../platform/node';
import { COVERAGE_VARIABLE, type CountKey, type Outcome } from './coverage-format';
import { listDocument } from './list-document';

/** Records that a document was opened. Gives `undefined`, having done nothing, unless coverage is being measured. */
export function recorderFor(api: ApiDocument): Recorder | undefined {
  const folder = recordFolder(COVERAGE_VARIABLE);
  return folder && new Recorder(folder, folder.list(listDocument(api, folder.hash)));
}

/** The tallies of one document. An engine passes them to its `note`, and the core counts each once for an assertion. */
export class Recorder implements ExchangeTallies {
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly folder: RecordFolder,
    private readonly documentId: string,
  ) {}

  checked({ method, template }: Operation, status: string, conformed: boolean): Tally {
    return this.tally(conformed ? 'passed' : 'failed', method, template, status);
  }

  undocumented(method: string, where: string, status: number | string): Tally {
    const path = where.replace(/[?#;].*/s, '').replace(/^(?:[^/]*:)?\/\/[^/]*/, '') || '/';
    return this.tally('undocumented', method.toUpperCase(), path, String(status));
  }

  /** The same engine, counted under one documented response. */
  counting(engine: ExternalEngine, operation: Operation, status: string): ExternalEngine {
    return {
      ...engine,
      check: (value, settings, findings, note) => {
        const conformed = engine.check(value, settings, findings, note);
        note?.(this.checked(operation, status, conformed));
        return conformed;
      },
    };
  }

  private tally(outcome: Outcome, method: string, path: string, status: string): Tally {
    const name = `${outcome} ${method} ${status} ${path}`;
    let tally = this.tallies.get(name);
    if (!tally) {
      const add = this.folder.counter([this.documentId, outcome, method, path, status] satisfies CountKey);
      tally = { conformed: outcome === 'passed', add };
      this.tallies.set(name, tally);
    }
    return tally;
  }
}
