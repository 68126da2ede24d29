// JSON Schemas that others wrote, each with values that conform to it.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** One definition as a document, with the definitions that it reaches. */
function extract(all, name) {
  const text = (schema) => JSON.stringify(schema).replaceAll('#/components/schemas/', '#/definitions/');
  const names = new Set([name]);
  for (const next of names) {
    for (const [, other] of text(all[next]).matchAll(/"#\/definitions\/([^"]+)"/g)) names.add(other);
  }
  // The webhook schemas repeat `$schema` in each definition, which no draft allows.
  const read = (other) => JSON.parse(text({ ...all[other], $schema: undefined }));
  const definitions = Object.fromEntries([...names].slice(1).map((other) => [other, read(other)]));
  return { $schema: 'http://json-schema.org/draft-07/schema#', ...read(name), definitions };
}

function webhook(event, definition) {
  const { examples } = require('@octokit/webhooks-examples').find(({ name }) => name === event);
  return { document: extract(require('@octokit/webhooks-schemas').definitions, definition), examples };
}

export const REAL_SCHEMAS = {
  /** Swagger's Petstore. */
  small: () => ({
    document: extract(require('@readme/oas-examples/3.0/json/petstore.json').components.schemas, 'Pet'),
    examples: ['available', 'pending', 'sold'].map((status, id) => ({
      id,
      category: { id: 1, name: 'Dogs' },
      name: `Rex ${id}`,
      photoUrls: [`https://example.com/${id}.png`],
      tags: [{ id: 7, name: 'friendly' }],
      status,
    })),
  }),
  /** GitHub's push event. */
  medium: () => webhook('push', 'push$event'),
  /** GitHub's pull request events, a `oneOf` with a member for each action. */
  large: () => webhook('pull_request', 'pull_request_event'),
};
