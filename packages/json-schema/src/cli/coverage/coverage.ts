import { addTo, quote, reveal } from '@ratify/core/adapter';

/** What is known of one document. With `covered` and `total`, this is what coverage.json holds of it. */
export interface DocumentCoverage {
  /** Relative to where the command ran, or `null` for a document that was passed already parsed. */
  readonly file: string | null;
  readonly title: string;
  readonly digest?: string | undefined;
  readonly responses: readonly ResponseCoverage[];
  readonly undocumented: readonly Undocumented[];
  /** Only the operations that have a tag or a summary. */
  readonly operations?: readonly OperationLabels[] | undefined;
  readonly unreadable?: readonly string[] | undefined;
}

export interface OperationName {
  readonly method: string;
  readonly path: string;
}

export interface ResponseName extends OperationName {
  readonly status: string;
}

export interface ResponseCoverage extends ResponseName {
  readonly passed: number;
  readonly failed: number;
  readonly ignored: boolean;
}

export interface Undocumented extends ResponseName {
  readonly count: number;
}

export interface OperationLabels extends OperationName {
  readonly tags: readonly string[];
  readonly summary: string;
}

export interface OperationCoverage extends OperationLabels {
  readonly responses: readonly ResponseCoverage[];
}

/** `failed` means that values were checked and none conformed. It is not covered, just as `unchecked` is not. */
export type ResponseState = 'covered' | 'failed' | 'unchecked' | 'ignored';

export type Totals = Record<ResponseState | 'total', number>;

export function responseState({ passed, failed, ignored }: ResponseCoverage): ResponseState {
  return ignored ? 'ignored' : passed > 0 ? 'covered' : failed > 0 ? 'failed' : 'unchecked';
}

export function isNotCovered({ passed, ignored }: ResponseCoverage): boolean {
  return passed === 0 && !ignored;
}

export function totalsOf(responses: readonly ResponseCoverage[]): Totals {
  const states = { covered: 0, failed: 0, unchecked: 0, ignored: 0 };
  for (const response of responses) states[responseState(response)]++;
  return { ...states, total: responses.length - states.ignored };
}

export function operationKey({ method, path }: OperationName): string {
  return `${method} ${path}`;
}

export function responseKey(response: ResponseName): string {
  return `${operationKey(response)} ${response.status}`;
}

export function operationsOf(document: DocumentCoverage): OperationCoverage[] {
  const labels = new Map(document.operations?.map((operation) => [operationKey(operation), operation]));
  return [...groupBy(document.responses, operationKey)].map(([key, responses]) => {
    const { tags = [], summary = '' } = labels.get(key) ?? {};
    return { method: responses[0].method, path: responses[0].path, tags, summary, responses };
  });
}

/** Each operation is under its first tag only, so that the groups add up. Those without one come last, under `''`. */
export function byTag(operations: readonly OperationCoverage[]): [tag: string, operations: OperationCoverage[]][] {
  const groups = [...groupBy(operations, ({ tags }) => tags[0] ?? '')];
  return groups.sort(([a], [b]) => Number(a === '') - Number(b === '') || a.localeCompare(b, 'en'));
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** What a message calls a document. */
export function nameOf({ file, title }: DocumentCoverage): string {
  return file === null ? `the parsed document ${quote(title)}` : reveal(file);
}
