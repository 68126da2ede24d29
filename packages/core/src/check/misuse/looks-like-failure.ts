import { builtInName, isError, isObject, timeOf } from '../../values/kind';

const VERDICT_KEYS = ['valid', 'isValid', 'ok', 'pass', 'passed', 'success'];
const RESULT_KEY =
  /^(?:valid|isValid|ok|pass(?:ed)?|success|errors?|issues|warning|messages?|reason|code|value|data|_tag|left|right)$/;

/** The wording of a validator's sentence, which data seldom has. */
const COMPLAINT =
  /\b(?:(?:must|should|cannot|is not) \w|is (?:required|invalid|missing)\b|too (?:short|long|small|big|large)\b)|^(?:required|(?:invalid|missing|expected) .*)$/i;

/** What to call an answer that says no, if this is one. */
export function failureName(answer: object): string | undefined {
  if (isError(answer)) return 'an error';
  if (Array.isArray(answer)) return isErrorEntry(answer[0]) ? 'a list of errors' : undefined;

  const builtIn = builtInName(answer);
  if (builtIn === 'Date') return Number.isNaN(timeOf(answer)) ? 'an invalid Date' : undefined;
  if (builtIn === 'Boolean') return answer.valueOf() ? undefined : 'a boxed false';
  if (builtIn) return /Iterator$|Generator$/.test(builtIn) ? 'an iterator' : undefined;

  const result = answer as Record<string, unknown>;
  const { _tag: tag, error, errors } = result;
  if (tag === 'Left' || tag === 'None' || tag === 'Failure') return `a ${tag}`;
  if (Symbol.for('effect/Effect') in answer && tag !== 'Right' && tag !== 'Some' && tag !== 'Success')
    return 'an effect that has not run';
  if (typeof result.isValid === 'function' && 'toDate' in answer && !result.isValid()) return 'an invalid date';
  const key = VERDICT_KEYS.find((name) => result[name] === false);
  if (key) return `a result whose ${key} is false`;
  return error || (Array.isArray(errors) && errors.length > 0) ? 'a result that holds an error' : undefined;
}

/** An error as validators list them: a sentence, class-validator's with a `property`, or a message and a place. */
function isErrorEntry(entry: unknown): boolean {
  if (typeof entry === 'string') return COMPLAINT.test(entry);
  if (!isObject(entry)) return false;
  if (isError(entry) || ('property' in entry && ('constraints' in entry || 'children' in entry))) return true;
  return 'message' in entry && ('path' in entry || 'instancePath' in entry || 'field' in entry);
}

/** Whether it has other keys than a result does, so that it may be a row of data that only looks like a failure. */
export function mayBeRow(answer: object): boolean {
  if (isError(answer) || builtInName(answer) || '_tag' in answer) return false;
  return Object.keys(answer).some((key) => !RESULT_KEY.test(key));
}

/** Whether it has an id and other data. A database makes such a row anew for each query. */
export function isStoredRow(answer: object): boolean {
  const keys = Object.keys(answer).filter((key) => !RESULT_KEY.test(key));
  return keys.length > 1 && keys.some((key) => /^(?:_?id|uuid)$/.test(key));
}
