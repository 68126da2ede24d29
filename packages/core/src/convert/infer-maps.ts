// When an object is a map: one schema for its values, in place of one for each key. API snapshots use this rule too.

import { byKind, looksGenerated } from '../values/looks-generated';
import { isLeakName } from '../values/secret-name';

/** With more keys than this at one place, over all the samples, every key is a map's. */
export const MOST_NAMED_KEYS = 500;

const LONGEST_NAME = 150;

/** A vote such as `+1`, and a version or a percentile such as `1.0`, are numbers that people choose. */
const CHOSEN_NUMBER = /^(?:[+-]\d|\d\d?\.\d\d?)$/;

/** Whether a key is data, such as an id, and not the name of a field. */
export function isMapKey(key: string): boolean {
  // `reset_5be01c77_token` has a secret's name. A random id that happens to end as one does has not.
  if (isLeakName(key) && isLeakName(byKind(key))) return false;
  return key.length > LONGEST_NAME || (looksGenerated(key) !== undefined && !CHOSEN_NUMBER.test(key));
}
