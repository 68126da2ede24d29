import type { Rule } from '../rules/rule';
import type { Applied } from './applied';
import type { Part } from './part';

/**
 * Is told of each part of a value, after the parts within it. It hears nothing of a branch that was only tried. Unless
 * faults may be excused, it also hears nothing of a scalar that meets a bare `type`: its holder's verdict tells of that.
 */
export type Observer = (part: Part, applied: Applied, conformed: boolean) => void;

/** A fault as the evaluator has it: with the keyword and the rule that are broken, which the core's fault lacks. */
export interface RuleFault {
  /** Such as `type` or `required`. */
  readonly keyword: string;
  readonly part: Part;
  /** The rule that has the keyword, if one alone does. */
  readonly rule?: Rule | undefined;
  /** The key that the object at `part` lacks or must not have. */
  readonly key?: string;
}

/** Who has a say in the check of one value. */
export interface Hooks {
  readonly observers: readonly Observer[];
  readonly mayExcuse: boolean;
  /** Decides whether a fault is left out. `report` reports it. */
  excusesFault(fault: RuleFault, report: () => void): boolean;
}
