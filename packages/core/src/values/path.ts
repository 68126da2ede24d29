/** The keys and indexes that lead from the root to a value. */
export type Path = readonly PropertyKey[];

/** The JSON Pointer (RFC 6901) for a path. */
export function toPointer(path: Path): string {
  let pointer = '';
  for (const key of path) pointer += `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`;
  return pointer;
}
