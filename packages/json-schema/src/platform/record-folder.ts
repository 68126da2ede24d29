import type * as Crypto from 'node:crypto';
import { closeSync, constants, existsSync, openSync, renameSync, writeFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import timers from 'node:timers';
import {
  COUNT_WIDTH,
  COUNTS_SUFFIX,
  type CountKey,
  FOLDER_VARIABLE,
  LISTING_SUFFIX,
  type Listing,
} from './record-format';

/** Jest loads this module anew for each test file, so files that were never closed would pile up in a worker. */
const KEEP_OPEN_MS = 1000;

/**
 * A write takes as long as a small check, which adds up in a loop over generated cases. So beyond this count, one
 * write serves all the changes that are made without a pause.
 */
const WRITTEN_AT_ONCE = 1000;

/** One count, and where its line starts in the file. */
interface Line {
  readonly name: string;
  count: number;
  position: number | undefined;
}

/** Taken now, as a test may put fake timers in its place. */
const { setTimeout } = timers;

/** Loading it takes longer than loading the core, so only a run that records does. */
const crypto = (): typeof Crypto => createRequire(import.meta.url)('node:crypto');

let current: RecordFolder | undefined;

/** Where to record, if the tests run under `ratify-schema coverage`. */
export function recordFolder(): RecordFolder | undefined {
  const path = process.env[FOLDER_VARIABLE];
  if (!path) return undefined;
  if (current?.path !== path) current = new RecordFolder(path);
  return current;
}

/**
 * Writes as the tests go, because runners kill their workers without warning. Every process and thread has a
 * file of counts to itself, so none needs a lock.
 */
export class RecordFolder {
  private readonly writer = crypto().randomUUID();
  private readonly counters = new Map<string, (change: number) => void>();
  private readonly unwritten = new Set<Line>();
  private descriptor: number | undefined;
  private size = 0;
  private broken = false;

  constructor(readonly path: string) {}

  hash(text: string): string {
    return crypto().createHash('sha256').update(text).digest('hex').slice(0, 16);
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

    const line: Line = { name, count: 0, position: undefined };
    const counter = (change: number): void => {
      line.count += change;
      if (line.count <= WRITTEN_AT_ONCE) this.write(line);
      else if (!this.unwritten.has(line)) void this.writeSoon(line);
    };
    this.counters.set(name, counter);
    return counter;
  }

  private write(line: Line): void {
    this.attempt(() => {
      const digits = String(line.count).padEnd(COUNT_WIDTH);
      if (line.position !== undefined) writeSync(this.open(), digits, line.position);
      else {
        line.position = this.size;
        this.size += writeSync(this.open(), `${digits}${line.name}\n`, line.position);
      }
    });
  }

  /** Writes once the running code has returned, which is before a runner can learn that the test is over. */
  private async writeSoon(line: Line): Promise<void> {
    if (this.unwritten.size === 0) process.on('exit', this.catchUp);
    this.unwritten.add(line);
    await undefined;
    this.catchUp();
  }

  private readonly catchUp = (): void => {
    process.off('exit', this.catchUp);
    for (const line of this.unwritten) this.write(line);
    this.unwritten.clear();
  };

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
