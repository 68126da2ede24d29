import assert from 'node:assert/strict';
import { LIBRARIES } from '../libraries/index.js';
import { faultyOrders, PAYLOADS } from '../payloads.js';
import { race } from '../race.js';

/** Races checks that have each been seen to refuse a wrong type and an extra key. */
export function raceOn({ make, last }, contenders) {
  for (const [name, check] of Object.entries(contenders)) {
    const [wrong, extra] = [make(), make()];
    last(wrong)[Object.keys(last(wrong)).at(-1)] = [null];
    last(extra).surplus = 1;
    assert.deepEqual([check(make()), check(wrong), check(extra)], [true, false, false], name);
  }
  return race(contenders, [make(), make(), make()]);
}

/** A library with two ways to check a new schema is given its faster. */
export function firstUse(payloadName, argument = () => undefined) {
  const payload = PAYLOADS[payloadName];
  const contenders = {};
  for (const [name, { schemas, once, onceCompiled }] of LIBRARIES) {
    const build = schemas[payload.schema];
    contenders[name] = (value) => once(build(argument()), value);
    if (onceCompiled) contenders[`${name} compiled`] = (value) => onceCompiled(build(argument()), value);
  }
  const times = raceOn(payload, contenders);
  return Object.fromEntries(
    LIBRARIES.map(([name]) => [name, Math.min(times[name], times[`${name} compiled`] ?? Infinity)]),
  );
}

/** Ratify and ArkType know a schema that they have met before. Here each has a status that none had. */
export function neverSeen(payloadName) {
  let count = 0;
  return firstUse(payloadName, () => `status${count++}`);
}

export function reuse(payloadName) {
  const payload = PAYLOADS[payloadName];
  const checks = LIBRARIES.map(([name, { schemas, reused }]) => [name, reused(schemas[payload.schema]())]);
  return raceOn(payload, Object.fromEntries(checks));
}

/**
 * Reuse as a suite has it: each library has first built and used 300 schemas. A third of them are this one again, and
 * the others are of every kind here, the orders each with a constant of its own.
 */
export function reuseLate(payloadName) {
  const all = Object.values(PAYLOADS).filter(({ make }) => JSON.stringify(make()).length < 100_000);
  for (let index = 0; index < 300; index++) {
    const isAgain = index % 3 === 0;
    const payload = isAgain ? PAYLOADS[payloadName] : all[index % all.length];
    const value = payload.make();
    const uses = Math.ceil(500_000 / JSON.stringify(value).length);
    for (const [name, { schemas, reused }] of LIBRARIES) {
      const check = reused(schemas[payload.schema](isAgain ? undefined : `other${index}`));
      for (let use = 0; use < uses; use++) assert.ok(check(value), name);
    }
  }
  return reuse(payloadName);
}

export function failure(rows) {
  const contenders = LIBRARIES.map(([name, { schemas, explainer }]) => {
    const explain = explainer(schemas.orders());
    const check = (value) => {
      const { count, text } = explain(value);
      // Reading a character makes the text real: until then the engine may hold it in pieces.
      return count === rows && text.charCodeAt(text.length >> 1) > 0;
    };
    return [name, check];
  });
  return race(Object.fromEntries(contenders), [faultyOrders(rows)]);
}
