import { quote } from '@ratify/core/engine';
import { CommandError } from './command-error';

/** Why a run may have missed something, by the name that its report stores. */
const REASONS = {
  failed: 'The tests failed',
  interrupted: 'The tests were interrupted',
  unrecorded: 'A test process could not write its records',
};

export type Incomplete = keyof typeof REASONS;

export const INCOMPLETE = Object.keys(REASONS) as Incomplete[];

/** What is known of a run apart from its results. */
export interface RunState {
  /** Left out for a run that was whole and clean. */
  readonly incomplete?: Incomplete | undefined;
  /** The `--from` that it was read from, if any. */
  readonly folder?: string | undefined;
}

/** The start of a sentence, such as `The tests failed in "shard-2"`, unless the run was whole and clean. */
export function whyIncomplete({ incomplete, folder }: RunState): string | undefined {
  return incomplete && `${REASONS[incomplete]}${folder === undefined ? '' : ` in ${quote(folder)}`}`;
}

/** No gate passes on part of a run. Tests that have just failed need no word, since their own status is given. */
export function refuseIncomplete(runs: readonly RunState[]): void {
  const untold = runs.filter((run) => run.incomplete && (run.incomplete !== 'failed' || run.folder !== undefined));
  if (untold.length === 0) return;
  throw new CommandError(untold.map((run) => `${whyIncomplete(run)}, so the report is incomplete`).join('\n'));
}
