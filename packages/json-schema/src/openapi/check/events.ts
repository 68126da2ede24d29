import { isJsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import { typeOf } from '../../json/type-of';
import type { Evaluator } from '../../schema/check/engine-for';
import type { JsonType } from '../../schema/rules/rule';
import type { TypeGuide } from '../document/type-guide';

/** The fields of an event. Spring's documents list `comment` among them. */
const FIELDS = ['data', 'event', 'id', 'retry', 'comment'];

/**
 * An engine for a list of events, whose `data` is always text. A document describes either each event or the JSON in its
 * `data`. In an event's schema, it says that `data` is JSON in one of two ways: by `contentSchema`, which the evaluator
 * is asked to check, or by giving `data` the type of the parsed value.
 */
export function eventsEngine(engine: Evaluator, list: TypeGuide): Evaluator {
  return {
    check(value, run, hooks) {
      if (!Array.isArray(value)) return engine.check(value, run, hooks);
      const payloads = value.map((event, index) => payloadOf(event, list.forItem(index)));
      const items = value.map(
        (event, index) => (payloads[index] ?? { item: readEvent(event, list.forItem(index)) }).item,
      );
      const { sent } = run.settings;
      const sentAt: typeof sent =
        sent && ((path) => sent(payloads[path[0] as number] ? [path[0], 'data', ...path.slice(1)] : path));
      const settings = { ...run.settings, sent: sentAt, readsContent: true };
      // Many servers end a stream so, and few documents say that they do.
      const endsUndocumented = value.at(-1)?.data === '[DONE]' && !engine.check(items, { settings, faults: undefined });
      return engine.check(endsUndocumented ? items.slice(0, -1) : items, { settings, faults: run.faults }, hooks);
    },
  };
}

/** What an event carries, if the schema describes that and not the event itself. */
function payloadOf(event: unknown, guide: TypeGuide): { item: unknown } | undefined {
  if (!isJsonObject(event) || typeof event.data !== 'string') return undefined;
  const keys = guide.keys();
  const { types } = guide;
  const namesOthers = keys.some((key) => !FIELDS.includes(key));
  const mayBeEvent = types.size === 0 || types.has('object');
  if (mayBeEvent && !namesOthers && (keys.length === 0 || keys.some((key) => key !== 'id'))) return undefined;
  const data = tryParseJson(event.data);
  // A schema with `data` and other keys could be either, and the text shows which.
  const hasNamedKey = isJsonObject(data) && keys.some((key) => key !== 'id' && Object.hasOwn(data, key));
  if (keys.includes('data') && !hasNamedKey) return undefined;
  return { item: data === undefined ? event.data : guide.choose(types.has('string') ? [data, event.data] : [data]) };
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
