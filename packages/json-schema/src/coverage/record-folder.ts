import { createHash, randomUUID } from 'node:crypto';
import { closeSync, constants, existsSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers';
import { COUNT_WIDTH, COUNTS_SUFFIX, type CountKey, FOLDER_VARIABLE, LISTING_SUFFIX, type Listing } from './records';

/** Jest loads this module anew for each test file, so files that were never closed would pile up in a worker. */
const KEEP_OPEN_MS = 1000;

let current: RecordFolder | undefined;

/** Where to record, if the tests run under `ratify-schema coverage`. */
export function recordFolder(): RecordFolder | undefined {
  const path = process.env[FOLDER_VARIABLE];
  if (!path) return undefined;
  if (current?.path !== path) current = new RecordFolder(path);
  return current;
}

/**
 * Writes each change at once, because runners kill their workers without warning. Every process and thread has a
 * file of counts to itself, so none needs a lock.
 */
export class RecordFolder {
  private readonly writer = randomUUID();
  private readonly counters = new Map<string, (change: number) => void>();
  private descriptor: number | undefined;
  private size = 0;
  private broken = false;

  constructor(readonly path: string) {}

  hash(text: string): string {
    return createHash('sha256').update(text).digest('hex').slice(0, 16);
  }

  /** Stores a document's listing, unless another worker has, and gives its id. */
  list(listing: Listing): string {
    const text = JSON.stringify(listing);
    const id = this.hash(text);
    const file = join(this.path, id + LISTING_SUFFIX);
    this.attempt(() => {
      if (existsSync(file)) return;
      const draft = join(this.path, `${this.writer}.draft`);
      writeFileSync(draft, text);
      try {
        renameSync(draft, file);
      } catch (error) {
        // Windows refuses when two workers rename at once. What the other one wrote is the same.
        if (!existsSync(file)) throw error;
      }
    });
    return id;
  }

  /** The function that changes one count. */
  counter(key: CountKey): (change: number) => void {
    const name = JSON.stringify(key);
    const known = this.counters.get(name);
    if (known) return known;

    let count = 0;
    let position: number | undefined;
    const counter = (change: number): void =>
      this.attempt(() => {
        count += change;
        const digits = String(count).padEnd(COUNT_WIDTH);
        if (position !== undefined) writeSync(this.open(), digits, position);
        else {
          position = this.size;
          this.size += writeSync(this.open(), `${digits}${name}\n`, position);
        }
      });
    this.counters.set(name, counter);
    return counter;
  }

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    const descriptor = openSync(join(this.path, this.writer + COUNTS_SUFFIX), constants.O_WRONLY | constants.O_CREAT);
    this.descriptor = descriptor;
    setTimeout(() => {
      this.descriptor = undefined;
      this.attempt(() => closeSync(descriptor));
    }, KEEP_OPEN_MS).unref();
    return descriptor;
  }

  /** A record that cannot be written must not change the outcome of a test. */
  private attempt(write: () => void): void {
    if (this.broken) return;
    try {
      write();
    } catch (error) {
      this.broken = true;
      process.emitWarning(`Ratify cannot record coverage in this process: ${(error as Error).message}`);
    }
  }
}
