/** A `node:test` reporter that writes the outcomes as JSON, which none of the built-in ones does. */
export default async function* report(events) {
  const outcomes = [];
  for await (const { type, data } of events) {
    if ((type !== 'test:pass' && type !== 'test:fail') || data.details.type === 'suite') continue;
    // A file that does not load is reported as a failed test named after it.
    if (data.name === data.file) continue;
    const error = data.details.error;
    outcomes.push({ title: data.name, failures: error ? [(error.cause ?? error).message ?? error.message] : [] });
  }
  yield JSON.stringify(outcomes);
}
