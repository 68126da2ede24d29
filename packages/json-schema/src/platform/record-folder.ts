import type * as Crypto from 'node:crypto';
import type * as Fs from 'node:fs';
import type * as Path from 'node:path';
import type * as Timers from 'node:timers';
import { builtIn } from '../files/built-in';
import { writeWhole } from '../files/write-whole';
import { COUNT_WIDTH, COUNTS_SUFFIX, LINES_SUFFIX, LISTING_SUFFIX, settingsFile } from './record-format';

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

// Taken now, as a test may put spies and fake timers in their places.
const { closeSync, constants, existsSync, openSync, readFileSync, writeSync } = builtIn<typeof Fs>('node:fs');
const { join } = builtIn<typeof Path>('node:path');
const { setTimeout } = builtIn<typeof Timers>('node:timers');

/** Loading it takes longer than loading the core, so only a run that records does. */
const crypto = (): typeof Crypto => builtIn('node:crypto');

const folders = new Map<string, RecordFolder>();

/** Where to record, if the tests run under the command that names its folder in `variable`. */
export function recordFolder(variable: string): RecordFolder | undefined {
  const path = process.env[variable];
  if (!path) return undefined;
  let folder = folders.get(variable);
  if (folder?.path !== path) {
    folder = new RecordFolder(variable, path);
    folders.set(variable, folder);
  }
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
  private readonly counters = new Map<string, (change: number) => void>();
  private readonly unwritten = new Set<Line>();
  private descriptor: number | undefined;
  private size = 0;
  private broken = false;

  constructor(
    private readonly variable: string,
    readonly path: string,
  ) {
    this.attempt(() => {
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
    this.attempt(() => {
      try {
        writeWhole(file, text);
      } catch (error) {
        // Windows refuses when two workers rename at once. What the other one wrote is the same.
        if (!existsSync(file)) throw error;
      }
    });
    return id;
  }

  /**
   * Adds a record, and says whether it was written. Once any write has failed, none is. The file is opened each time,
   * as writing to one that is kept open would still succeed after the command has removed the folder.
   */
  append(record: object): boolean {
    const line = `${JSON.stringify(record)}\n`;
    return this.attempt(() => {
      const descriptor = openSync(join(this.path, this.writer + LINES_SUFFIX), 'a');
      try {
        // `writeFileSync` would call whatever a test has put in the place of `writeSync`.
        if (writeSync(descriptor, line) < Buffer.byteLength(line)) throw new Error('the disk is full');
      } finally {
        closeSync(descriptor);
      }
    });
  }

  /** The function that changes one count. */
  counter(key: readonly string[]): (change: number) => void {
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

  /** Says whether `write` succeeded. It does not throw, as a record that cannot be written is no fault of a test. */
  private attempt(write: () => void): boolean {
    if (this.broken) return false;
    try {
      write();
    } catch (error) {
      this.broken = true;
      process.emitWarning(`Ratify cannot record to ${this.variable} in this process: ${(error as Error).message}`);
    }
    return !this.broken;
  }
}
