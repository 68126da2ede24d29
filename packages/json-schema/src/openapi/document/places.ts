import { cached, keyOfStep, toPointer } from '@ratify/core/engine';
import { unlessMistaken } from '../../json/unless-mistaken';
import type { Document, Registry } from '../../schema/link/registry';
import { resolveUri } from '../../schema/link/uri';

/** Where an object first stands in its document. */
interface Position {
  readonly holder: object;
  readonly key: string;
}

/** Kept by document, since a suite may open one parsed document in every test. */
const positions = new WeakMap<object, Map<object, Position | undefined>>();

/**
 * The places of one API, as drift and field coverage store them: a JSON Pointer, after the file's path from the main
 * document if it lies in another.
 */
export class Places {
  private readonly known = new Map<string, string>();

  constructor(
    private readonly registry: Registry,
    private readonly mainName: string,
  ) {}

  /**
   * The stored form of the `at` of a location or a rule. A YAML alias, or a constant in a parsed document, puts one
   * object in several places. It gets the first, and not the one that the tests happened to reach it by.
   */
  canonical(at: string): string {
    return cached(this.known, at, () => this.toPlace(at));
  }

  /** The same for the `at` of a schema itself. `canonical` keeps the last key, as each use of a schema is a place. */
  ofObject(at: string): string {
    return this.canonical(`${at}/`).slice(0, -1);
  }

  /** What the document has at a stored place, and what it has on the way there. It ends early if the place is gone. */
  trail(place: string): unknown[] {
    const { file, keys } = splitPlace(place);
    const find = (): Document | undefined =>
      [...this.registry.documents.values()].find((one) => this.fileOf(one) === file);
    if (!find()) this.read(file);
    const document = find();
    return document ? follow(document.root, keys) : [];
  }

  /** Other files are read when a reference first leads to them, which may not have happened yet. */
  private read(file: string): void {
    const { main } = this.registry;
    const { uri } = resolveUri(file.replace(/[%#?]/g, encodeURIComponent), main.uri);
    // A check that needs the file meets its mistake again.
    if (uri !== undefined) unlessMistaken(() => this.registry.find(uri, main));
  }

  private toPlace(at: string): string {
    const { document, keys = [] } = this.registry.locate(at) ?? {};
    if (!document) return at;
    const mayShare = !document.name.endsWith('.json');
    return `${this.fileOf(document)}#${toPointer(mayShare ? firstPath(document.root, keys) : keys)}`;
  }

  private fileOf({ name, path }: Document): string {
    return name === this.mainName ? '' : (path ?? name);
  }
}

export function splitPlace(place: string): { file: string; keys: string[] } {
  const hash = place.search(/#(?:\/|$)/);
  const steps = place.slice(hash).split('/').slice(1);
  return { file: place.slice(0, hash), keys: steps.map(keyOfStep) };
}

function follow(root: unknown, keys: readonly string[]): unknown[] {
  const trail = [root];
  for (const key of keys) {
    const holder = trail.at(-1);
    if (!isContainer(holder) || !Object.hasOwn(holder, key)) break;
    trail.push(Reflect.get(holder, key));
  }
  return trail;
}

/** The same keys, but with the last one's holder reached by way of its first place. */
function firstPath(root: unknown, keys: readonly string[]): readonly string[] {
  if (!isContainer(root) || keys.length === 0) return keys;
  const holders = follow(root, keys.slice(0, -1)).filter(isContainer);
  const last = holders[holders.length - 1];
  let first = positions.get(root);
  // A test may have added to a parsed document since it was last opened.
  if (!first?.has(last)) first = firstPositions(root);
  positions.set(root, first);
  const path = keys.slice(holders.length - 1);
  for (let next = first.get(last); next; next = first.get(next.holder)) path.unshift(next.key);
  return path;
}

/** The shortest way to each object, which for a named schema is by its name. */
function firstPositions(root: object): Map<object, Position | undefined> {
  const first = new Map<object, Position | undefined>([[root, undefined]]);
  // A map's iterator also visits the entries that are added on the way.
  for (const holder of first.keys()) {
    for (const key of Object.keys(holder)) {
      const held: unknown = Reflect.get(holder, key);
      if (isContainer(held) && !first.has(held)) first.set(held, { holder, key });
    }
  }
  return first;
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
