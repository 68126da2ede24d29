import { isJsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import { typeOf } from '../../json/type-of';
import { prefixLength } from '../../schema/check/check-containers';
import type { Evaluator } from '../../schema/check/engine-for';
import { type JsonType, mayApply } from '../../schema/rules/rule';
import type { LinkedSchema } from '../document/schemas';
import type { TypeGuide } from '../document/type-guide';

/** The fields of an event. Spring's documents list `comment` among them. */
const FIELDS = ['data', 'event', 'id', 'retry', 'comment'];

type Reading = { readonly item: unknown; readonly isPayload?: boolean };

/**
 * An engine for a list of events, whose `data` is always text. A document describes either each event or the JSON in its
 * `data`. In an event's schema, it says that `data` is JSON in one of two ways: by `contentSchema`, which the evaluator
 * is asked to check, or by giving `data` the type of the parsed value.
 */
export function eventsEngine({ engine, guide, rule }: LinkedSchema): Evaluator {
  // All the events past those of `prefixItems` share the last reader.
  const length = prefixLength(mayApply([rule])) + 1;
  const readers = Array.from({ length }, (_, index) => readerFor(guide.forItem(index)));
  return {
    check(value, run, hooks) {
      if (!Array.isArray(value)) return engine.check(value, run, hooks);
      const read = value.map(
        (event, index): Reading =>
          isJsonObject(event) && typeof event.data === 'string'
            ? readers[Math.min(index, length - 1)](event, event.data)
            : { item: event },
      );
      const items = read.map(({ item }) => item);
      const { sent } = run.settings;
      const sentAt: typeof sent =
        sent && ((path) => sent(read[path[0] as number]?.isPayload ? [path[0], 'data', ...path.slice(1)] : path));
      const settings = { ...run.settings, sent: sentAt, readsContent: true };
      // Many servers end a stream so, and few documents say that they do.
      const endsUndocumented = value.at(-1)?.data === '[DONE]' && !engine.check(items, { settings, faults: undefined });
      return engine.check(endsUndocumented ? items.slice(0, -1) : items, { settings, faults: run.faults }, hooks);
    },
  };
}

/** Gives what is held to the schema: the event, or its payload if the schema describes that. `text` is the event's data. */
function readerFor(guide: TypeGuide): (event: object, text: string) => Reading {
  const { types } = guide;
  const keys = guide.keys();
  const telling = keys.filter((key) => key !== 'id');
  const mayBeEvent = types.size === 0 || types.has('object');
  const isEvent = mayBeEvent && keys.every((key) => FIELDS.includes(key)) && (keys.length === 0 || telling.length > 0);
  return (event, text) => {
    const data = isEvent ? undefined : tryParseJson(text);
    // A schema with `data` and other keys could be either, and the text shows which.
    if (isEvent || (keys.includes('data') && !(isJsonObject(data) && telling.some((key) => Object.hasOwn(data, key)))))
      return { item: withParsedData(event, text, guide) };
    const readings = data === undefined ? [text] : types.has('string') ? [data, text] : [data];
    return { item: guide.choose(readings), isPayload: true };
  };
}

function withParsedData(event: object, text: string, guide: TypeGuide): unknown {
  const ofData = guide.forKey('data');
  const { types } = ofData;
  const data = types.size === 0 || ofData.isOnly('string') ? undefined : tryParseJson(text);
  if (data === undefined) return event;
  if (!types.has('string')) return { ...event, data };
  // Some events have text and others JSON, as where a stream ends with `[DONE]`.
  const type = typeOf(data);
  return type !== 'string' && types.has(type as JsonType) ? guide.choose([{ ...event, data }, event]) : event;
}
