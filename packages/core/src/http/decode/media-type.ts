/** A header value such as `text/html; charset="utf-8"`, or a `Content-Disposition`, which is written the same way. */
export interface MediaType {
  /** What comes before the parameters, in lower case. */
  readonly essence: string;
  /** By lower-case name, without quotes. Of two with one name the first counts. */
  readonly parameters: ReadonlyMap<string, string>;
}

const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

export function parseMediaType(text: string): MediaType {
  const parameters = new Map<string, string>();
  const end = text.indexOf(';');
  if (end < 0) return { essence: text.trim().toLowerCase(), parameters };
  for (const [, spelling, quoted, bare] of text.matchAll(PARAMETER)) {
    const name = spelling.toLowerCase();
    if (!parameters.has(name)) parameters.set(name, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim());
  }
  return { essence: text.slice(0, end).trim().toLowerCase(), parameters };
}

/** How a body is decoded. `sequence` is NDJSON and its kin, and `events` an event stream. */
export type BodyKind = 'json' | 'sequence' | 'events' | 'form' | 'text' | 'bytes';

const KINDS: readonly [RegExp, BodyKind][] = [
  [/[/+](?:x-)?json$|^application\/(?:x-amz-json-[\d.]+|json-rpc|csp-report)$/, 'json'],
  [/[/+](?:x-)?(?:ndjson|jsonl|json-?lines|json-seq)$/, 'sequence'],
  [/^text\/event-stream$/, 'events'],
  [/^(?:application\/x-www-form-urlencoded|multipart\/form-data)$/, 'form'],
  [/^text\/|[/+](?:xml|(?:x-)?(?:yaml|javascript)|ecmascript|graphql|toml|sql|jwt)$/, 'text'],
];

/** An event stream is UTF-8 whatever its header says. */
export function charsetOf(type: MediaType | undefined): string | undefined {
  return type?.essence === 'text/event-stream' ? undefined : type?.parameters.get('charset');
}

export function bodyKindOf(essence: string): BodyKind {
  return KINDS.find(([pattern]) => pattern.test(essence))?.[1] ?? 'bytes';
}
