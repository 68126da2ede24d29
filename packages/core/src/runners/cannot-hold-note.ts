import { clip } from '../values/text';

/**
 * Goes under a failure that indifferent access would change, where a runner cannot wait for the trailing call.
 * `remaining` is what would still be wrong, on one line.
 */
export function cannotHoldNote(remaining?: string): string {
  const note = 'A trailing .withIndifferentAccess() cannot take effect here. Pass { indifferentAccess: true } instead.';
  return remaining === undefined ? note : `${note}\nThat would leave ${clip(remaining, 200)}`;
}
