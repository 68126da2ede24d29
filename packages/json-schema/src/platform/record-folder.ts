import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Timers from 'node:timers';
import { cached, unlessThrown } from '@ratify/core/engine';
import { builtIn } from '../files/built-in';
import { writeWhole } from '../files/write-whole';
import { COUNTS_SUFFIX, LINES_SUFFIX, LISTING_SUFFIX, settingsFile } from './record-format';

/**
 * A write takes as long as a small check, which adds up in a loop over generated cases. So once a count has changed
 * this often, one write serves all the changes that are made without a pause.
 */
const WRITTEN_AT_ONCE = 1000;

/** Opening the file of counts takes longer than an assertion, so it stays open for this many milliseconds. */
const KEPT_OPEN = 100;

// Taken now, as a test may put spies and fake timers in their places.
const { closeSync, existsSync, openSync, readFileSync, unlinkSync, writeSync } = builtIn<typeof Fs>('node:fs');
const { setTimeout } = builtIn<typeof Timers>('node:timers');
const { join } = builtIn<typeof Path>('node:path');

/** Loading it takes longer than loading the core, so only a run that records does. */
const crypto = (): typeof Crypto => builtIn('node:crypto');

const folders = new Map<string, RecordFolder>();

/** Where to record, if the tests run under the command that names its folder in `variable`. */
export function recordFolder(variable: string): RecordFolder | undefined {
  const path = process.env[variable];
  if (!path) return undefined;
  const folder = cached(folders, `${variable}=${path}`, () => new RecordFolder(variable, path));
  return folder.settings === undefined ? undefined : folder;
}

/**
 * Writes as the tests go, because runners kill their workers without warning. Every process and thread has
 * files to itself, so none needs a lock.
 */
export class RecordFolder {
  /** What the command asks of this run, or `undefined` if the folder is not one that it made. */
  settings: unknown;
  private readonly writer = crypto().randomUUID();
  /** The counters, and the changes that are not yet written, by their keys as JSON. */
  private readonly counters = new Map<string, (change: number) => void>();
  private readonly unwritten = new Map<string, number>();
  private countsFile: number | undefined;
  private broken = false;

  constructor(
    private readonly variable: string,
    private readonly path: string,
  ) {
    this.succeeds(() => {
      const file = join(path, settingsFile(variable));
      if (!existsSync(file)) throw new Error('it is not the folder of a running ratify-schema command');
      this.settings = JSON.parse(readFileSync(file, 'utf8'));
    });
  }

  hash(text: string): string {
    return crypto().createHash('sha256').update(text).digest('hex').slice(0, 16);
  }

  /**
   * Stores a document's listing, unless another worker has, and gives its id. `more` gives further keys that are slow
   * to work out. They do not bear on the id, so one worker's effort serves the whole run.
   */
  list(listing: object, more?: () => object): string {
    const id = this.hash(JSON.stringify(listing));
    const file = join(this.path, id + LISTING_SUFFIX);
    if (this.broken || existsSync(file)) return id;
    const text = JSON.stringify({ ...listing, ...more?.() });
    this.succeeds(() => {
      try {
        writeWhole(file, text);
      } catch (error) {
        // Windows refuses when two workers rename at once. What the other one wrote is the same.
        if (!existsSync(file)) throw error;
      }
    });
    return id;
  }

  /** Adds a record, and says whether it was written. Once any write has failed, none is. */
  append(record: object): boolean {
    return this.succeeds(() => {
      // The file is opened each time, as writing to an open one would still succeed after the command has removed it.
      const file = openSync(join(this.path, this.writer + LINES_SUFFIX), 'a');
      try {
        writeLine(file, JSON.stringify(record));
      } finally {
        closeSync(file);
      }
    });
  }

  /** The function that changes a count. Equal keys get the same function. */
  counter(key: readonly string[]): (change: number) => void {
    return cached(this.counters, JSON.stringify(key), (name) => {
      let times = 0;
      return (change) => {
        if (++times > WRITTEN_AT_ONCE && this.unwritten.size === 0) void this.writeCountsSoon();
        this.unwritten.set(name, (this.unwritten.get(name) ?? 0) + change);
        if (times <= WRITTEN_AT_ONCE) this.writeCounts();
      };
    });
  }

  /** Writes once the running code has returned, which is before a runner can learn that the test is over. */
  private async writeCountsSoon(): Promise<void> {
    process.off('exit', this.writeCounts).on('exit', this.writeCounts);
    await undefined;
    process.off('exit', this.writeCounts);
    this.writeCounts();
  }

  private readonly writeCounts = (): void => {
    for (const [name, change] of this.unwritten)
      this.succeeds(() => writeLine(this.openCounts(), `[${name},${change}]`));
    this.unwritten.clear();
  };

  private openCounts(): number {
    if (this.countsFile !== undefined) return this.countsFile;
    const file = openSync(join(this.path, this.writer + COUNTS_SUFFIX), 'a');
    this.countsFile = file;
    setTimeout(() => {
      this.countsFile = undefined;
      unlessThrown(() => closeSync(file));
    }, KEPT_OPEN).unref();
    return file;
  }

  /** Says whether `write` succeeded. It does not throw, as a record that cannot be written is no fault of a test. */
  private succeeds(write: () => void): boolean {
    if (this.broken) return false;
    try {
      write();
    } catch (error) {
      this.broken = true;
      // This tells the command that its records are not whole, and works even on a full disk.
      if (this.settings !== undefined) unlessThrown(() => unlinkSync(join(this.path, settingsFile(this.variable))));
      process.emitWarning(`Ratify cannot record to ${this.variable} in this process: ${(error as Error).message}`);
    }
    return !this.broken;
  }
}

/** `appendFileSync` would call whatever a test has put in the place of `writeSync`. */
function writeLine(file: number, text: string): void {
  if (writeSync(file, `${text}\n`) <= Buffer.byteLength(text)) throw new Error('the disk is full');
}
