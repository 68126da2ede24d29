// What a command and the test processes that it starts leave for each other, in the folder of one run. An environment
// variable names that folder. Each command has its own, so that one may run inside the other.

/** The command writes its settings for the run in this file, as JSON. A folder without it is not the command's. */
export function settingsFile(variable: string): string {
  return `${variable}.json`;
}

/** A file with this ending holds what there is to know of one document, as JSON. The rest of its name is its id. */
export const LISTING_SUFFIX = '.listing.json';

/** A file with this ending has a line of JSON for each record. */
export const LINES_SUFFIX = '.lines';

/** A file with this ending has a line for each change of a count: `[key, change]`, as JSON. */
export const COUNTS_SUFFIX = '.counts';
