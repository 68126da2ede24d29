import { type ExternalEngine, withoutOverflow } from '@ratify/core/adapter';
import type { Forbidden, Rule } from '../rules/rule';
import { accepts } from './accepts';
import { explainStray } from './explain-value';
import { breaks } from './fault';
import { faultsIn } from './faults-in';
import { NotJson } from './json';
import { mention } from './outline';
import { respell } from './respell';
import { Snapshot } from './snapshot';

/** The validator has the first word. The search for faults can fail a value that it passed, but never the reverse. */
export function engineFor(rule: Rule, forbidden?: Forbidden): ExternalEngine {
  const check: ExternalEngine['check'] = (source, settings, findings) => {
    const { json } = new Snapshot(source, settings);
    const value = settings.ignoreKeyCase ? respell(json, [rule]) : json;
    const strict = settings.extraKeys === 'reject';

    if (value instanceof NotJson) {
      if (findings) explainStray({ value, path: [] }, rule)(findings);
      return false;
    }
    const accepted = accepts(rule, value);
    if (accepted ? !strict && !forbidden : !findings) return accepted;

    let faulty = false;
    for (const fault of faultsIn(value, rule, { strict, forbidden })) {
      if (!findings) return false;
      fault(findings);
      faulty = true;
    }
    if (findings && !accepted && !faulty) {
      breaks({ value, path: [] }, { code: 'value', keyword: 'schema', schema: mention(rule) })(findings);
    }
    return accepted && !faulty;
  };
  return {
    check(source, settings, findings) {
      try {
        return check(source, settings, findings);
      } catch (error) {
        throw withoutOverflow(error);
      }
    },
  };
}
