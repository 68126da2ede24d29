// Parsed YAML as JSON text, and back. JSON has no alias and lacks four numbers, so those are listed beside the value.

type Path = string[];
type Holder = Record<string, unknown>;

/** What goes at a path: a number, written out, or the very object that is at another path. */
type Patch = [at: Path, value: string | Path];

interface Step {
  readonly key: string;
  readonly before: Step | undefined;
}

/**
 * For what the YAML parser gives: plain objects, arrays, texts, numbers, booleans and null. Each alias of a text is
 * written out, so it throws once the texts and keys come to more than `room` characters.
 */
export function toExactJson(root: unknown, room = Number.POSITIVE_INFINITY): string {
  let left = room;
  const counted = (text: string): string => {
    left -= text.length;
    if (left < 0) throw new RangeError('The text is too long');
    return text;
  };
  const pathOf = (last: Step): Path => {
    const path: Path = [];
    for (let step: Step | undefined = last; step; step = step.before) path.push(counted(step.key));
    return path.reverse();
  };
  const firstSeen = new Map<unknown, Step>();
  const patches: Patch[] = [];
  const text = JSON.stringify(root, function (this: Holder, key) {
    // The replacer's own argument has been through any `toJSON` that a library has put on a prototype.
    const value = this[key];
    const step = { key: counted(key), before: firstSeen.get(this) };
    if (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0))) {
      patches.push([pathOf(step), value === 0 ? '-0' : String(value)]);
      return null;
    }
    if (typeof value === 'string') return counted(value);
    if (typeof value !== 'object' || value === null) return value;
    const first = firstSeen.get(value);
    if (first) patches.push([pathOf(step), pathOf(first)]);
    else firstSeen.set(value, step);
    return first ? null : value;
  });
  return `[{"":${text}},${JSON.stringify(patches)}]`;
}

export function fromExactJson(text: string): unknown {
  // As in `JSON.stringify`, each path starts at an object that holds the root under the empty key.
  const [top, patches] = JSON.parse(text) as [Holder, Patch[]];
  const at = (path: Path): Holder => path.reduce((holder, key) => holder[key] as Holder, top);
  for (const [path, value] of patches) {
    at(path.slice(0, -1))[path.at(-1) as string] = typeof value === 'string' ? Number(value) : at(value);
  }
  return top[''];
}
