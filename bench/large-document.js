const RESOURCES = 400;
const FIELDS = 62;

const prose = (subject, sentences) => `Describes ${subject}, as the service stores and returns it. `.repeat(sentences);
const reference = (index) => ({ $ref: `#/components/schemas/Resource${index}` });
const json = (schema) => ({ 'application/json': { schema } });

function field(resource, index) {
  const description = prose(`field ${index} of resource ${resource}`, 2);
  return [
    { description, type: 'string', maxLength: 200 + index, example: `text ${index}` },
    { description, type: 'integer', format: 'int64', minimum: 0 },
    { description, type: 'string', format: 'date-time', nullable: true },
    { description, type: 'string', enum: ['new', 'open', 'held', `closed-${resource}`] },
    { description, type: 'array', items: { type: 'string', pattern: '^[a-z]+$' } },
  ][index % 5];
}

function operation(resource, verb) {
  const parameters = Array.from({ length: 6 }, (_, index) => ({
    name: `option${index}`,
    in: 'query',
    description: prose(`option ${index}`, 2),
    schema: { type: 'string' },
  }));
  const problem = { description: 'A problem', content: json({ $ref: '#/components/schemas/Problem' }) };
  return {
    operationId: `${verb}${resource}`,
    description: prose(`how to ${verb} resource ${resource}`, 5),
    parameters,
    responses: { 200: { description: 'Done', content: json(reference(resource)) }, 404: problem, default: problem },
  };
}

/** A made-up OpenAPI document of 800 paths. Each resource refers to the next, in rings of `ring` resources. */
export function largeDocument(ring) {
  const paths = {};
  const schemas = { Problem: { type: 'object', properties: { title: { type: 'string' } } } };
  for (let index = 0; index < RESOURCES; index++) {
    const properties = { id: { type: 'integer' }, next: reference(index - (index % ring) + ((index + 1) % ring)) };
    for (let count = 0; count < FIELDS; count++) properties[`field${count}`] = field(index, count);
    schemas[`Resource${index}`] = { type: 'object', required: ['id'], properties };
    paths[`/resources${index}`] = { get: operation(index, 'list'), post: operation(index, 'create') };
    paths[`/resources${index}/{id}`] = { get: operation(index, 'read'), put: operation(index, 'replace') };
  }
  return { openapi: '3.0.3', info: { title: 'Large', version: '1' }, paths, components: { schemas } };
}
