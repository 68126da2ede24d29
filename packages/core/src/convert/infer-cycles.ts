import { isPlain } from '../values/kind';
import { limitDepth } from '../values/limit';
import { unlessThrown } from '../values/unless-thrown';

/** Makes a test of whether an array or plain object holds a cycle, at any depth. It remembers its answers. */
export function cycleFinder(): (container: object) => boolean {
  const answers = new Map<object, boolean>();
  const holdsCycle = (container: object, depth: number): boolean => {
    const known = answers.get(container);
    if (known !== undefined) return known;
    limitDepth(depth);
    // Marked as a cycle while its contents are searched, so that coming back to it gives `true`.
    answers.set(container, true);
    const contents = unlessThrown(() => Object.values(container).filter((one) => Array.isArray(one) || isPlain(one)));
    for (const value of contents ?? []) if (holdsCycle(value as object, depth + 1)) return true;
    answers.set(container, false);
    return false;
  };
  return (container) => holdsCycle(container, 0);
}
