import { isJsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import { typeOf } from '../../json/type-of';
import type { Evaluator } from '../../schema/check/engine-for';
import type { JsonType } from '../../schema/rules/rule';
import type { TypeGuide } from '../document/type-guide';

/**
 * An engine for a list of events, whose `data` is always text. A document says that it is JSON in one of two ways: by
 * `contentSchema`, which the evaluator is asked to check, or by giving `data` the type of the parsed value.
 */
export function eventsEngine(engine: Evaluator, list: TypeGuide): Evaluator {
  return {
    check(value, { settings, faults }, hooks) {
      const events = Array.isArray(value) ? value.map((event, index) => readEvent(event, list.forItem(index))) : value;
      return engine.check(events, { settings: { ...settings, readsContent: true }, faults }, hooks);
    },
  };
}

function readEvent(event: unknown, guide: TypeGuide): unknown {
  if (!isJsonObject(event) || typeof event.data !== 'string') return event;
  const { types } = guide.forKey('data');
  const takesText = types.size === 0 || types.has('string');
  if (takesText && [...types].every((type) => type === 'string' || type === 'null')) return event;
  const data = tryParseJson(event.data);
  if (data === undefined) return event;
  if (!takesText) return { ...event, data };
  // Some events have text and others JSON, as where a stream ends with `[DONE]`.
  const type = typeOf(data);
  return type !== 'string' && types.has(type as JsonType) ? guide.choose([{ ...event, data }, event]) : event;
}
