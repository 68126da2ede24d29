import type { Tally } from '@ratify/core/engine';
import type { Schemas } from '../../openapi/document/schemas';
import type { FieldTallies } from '../../openapi/exchange/exchange-tallies';
import type { RecordFolder } from '../../platform/node';
import type { FieldRecord } from '../coverage-format';
import { coveredBy } from './covered-by';

/** Records the fields that the bodies of one document's responses cover. */
export class FieldRecorder implements FieldTallies {
  /** How many bodies have covered each field. Only a change from or to none is written. */
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly folder: RecordFolder,
    private readonly documentId: string,
    private readonly schemas: Schemas,
  ) {}

  observe(checkBody: () => boolean, note: (tally: Tally) => void): boolean {
    const covered = new Set<string>();
    const conformed = this.schemas.observing(
      coveredBy((at) => covered.add(at)),
      checkBody,
    );
    if (conformed) note({ conformed, add: (change) => this.add(covered, change) });
    return conformed;
  }

  private add(covered: ReadonlySet<string>, change: 1 | -1): void {
    const places: string[] = [];
    for (const at of covered) {
      const before = this.counts.get(at) ?? 0;
      this.counts.set(at, before + change);
      if (before === 0 || before + change === 0) places.push(this.storedPlace(at));
    }
    if (places.length > 0) this.folder.append({ documentId: this.documentId, change, places } satisfies FieldRecord);
  }

  /** Only the way to a field's group can have another form, and that is worked out once for all its fields. */
  private storedPlace(at: string): string {
    const step = at.lastIndexOf('/') + 1;
    return this.schemas.api.places.canonical(at.slice(0, step)) + at.slice(step);
  }
}
