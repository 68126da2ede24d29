import type { ExternalEngine, Tally } from '@ratify/core/adapter';
import type { ApiDocument } from '../openapi/document/api-document';
import { type RecordFolder, recordFolder } from '../platform/node';
import type { Outcome } from '../platform/record-format';
import { listDocument } from './list-document';

/** Records that a document was opened. Gives `undefined`, having done nothing, unless coverage is being measured. */
export function recorderFor(api: ApiDocument): Recorder | undefined {
  const folder = recordFolder();
  return folder && new Recorder(folder, folder.list(listDocument(api, folder.hash)));
}

interface Named {
  readonly method: string;
  readonly template: string;
}

/** The tallies of one document. An engine passes them to its `note`, and the core counts each once for an assertion. */
export class Recorder {
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly folder: RecordFolder,
    private readonly documentId: string,
  ) {}

  /** `status` is the key under `responses`, such as `200`, `4XX` or `default`. */
  checked({ method, template }: Named, status: string, conformed: boolean): Tally {
    return this.tally(conformed ? 'passed' : 'failed', method, template, status);
  }

  /** `where` is the path's template if the path is documented, and otherwise the URL, of which only the path is kept. */
  undocumented(method: string, where: string, status: number | string): Tally {
    const path = where.replace(/[?#;].*/s, '').replace(/^(?:[^/]*:)?\/\/[^/]*/, '') || '/';
    return this.tally('undocumented', method.toUpperCase(), path, String(status));
  }

  /** The same engine, counted under one documented response. */
  counting(engine: ExternalEngine, operation: Named, status: string): ExternalEngine {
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
      const add = this.folder.counter([this.documentId, outcome, method, path, status]);
      tally = { conformed: outcome === 'passed', add };
      this.tallies.set(name, tally);
    }
    return tally;
  }
}
