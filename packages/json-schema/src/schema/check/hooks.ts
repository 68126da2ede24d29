import type { Rule } from '../rules/rule';
import type { Applied } from './applied';
import type { Part } from './part';

/**
 * Is told of each part of a value, after the parts within it. It hears nothing of a branch that was only tried. Unless
 * faults may be excused, it also hears nothing of a scalar that meets a bare `type`: its holder's verdict tells of that.
 */
export type Observer = (part: Part, applied: Applied, conformed: boolean) => void;

/** One fault, before it is put into words. */
export interface Breach {
  /** The keyword that is broken, such as `type` or `required`. */
  readonly keyword: string;
  readonly part: Part;
  /** The rule that has the keyword, if one alone does. */
  readonly rule?: Rule | undefined;
  /** The key that the object at `part` lacks or must not have. */
  readonly key?: string;
}

/** Decides whether a fault is left out. `report` reports it. */
export type Excuser = (breach: Breach, report: () => void) => boolean;

/** Who has a say in the checks that are under way. */
export interface Hooks {
  observers: readonly Observer[];
  excuser: Excuser | undefined;
}
