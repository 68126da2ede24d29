// How to make the document say what the server does, where that takes no thought. The command's list gives every mend, and
// a failure gives only those that its lines would not suggest.

import { isSecretName, quote, reveal, show } from '@ratify/core/engine';
import { isJsonObject, type JsonObject } from '../../json/is-json-object';
import type { RuleFault } from '../../schema/check/hooks';
import { child } from '../../schema/link/location';
import { type ApiDocument, keysAt } from '../document/api-document';
import { splitPlace } from '../document/places';
import { indexEntries } from './accepted';
import { requiring } from './describe';
import type { Entry } from './entry';
import { type Cause, hintFor } from './hint';
import { formIn } from './locate';

export function mendFor(api: ApiDocument, entry: Entry, cause: Cause): string | undefined {
  const mend = cause.fault ? mendOfValue(api, entry, cause.fault) : mendOfExchange(api, entry, cause);
  return hintFor(entry, cause) ?? (mend && `If the ${entry.in === 'request' ? 'request' : 'server'} is right, ${mend}`);
}

/** The hint under a failure: a well-known cause, or how to allow null, which each version of OpenAPI writes in its own way. */
export function hintUnderFailure(api: ApiDocument, entry: Entry, cause: Cause): string | undefined {
  const { at, rule, found } = entry;
  const forNull = at !== '' && rule === 'type' && found === 'null' && mendFor(api, entry, cause);
  const hint = forNull ? `${forNull} (at ${at})` : hintFor(entry, cause);
  return hint && `${reveal(hint.replace(/^(?:If|A) /, (word) => word.toLowerCase()))}.`;
}

/** Spares naming the faults for which there is no such hint. */
export function mayHaveHint({ keyword, part }: RuleFault): boolean {
  return keyword === 'format' || part.value === null;
}

function mendOfValue(api: ApiDocument, { at, rule, found = '' }: Entry, fault: RuleFault): string | undefined {
  const { part, rule: broken, key } = fault;
  // A kind, such as "(uuid)", stands for a value that is of no use in a document.
  const isPlain = !/\([a-z ]+\)/.test(found);
  switch (rule) {
    case 'type':
      if (found === 'null') return allowNull(api, at);
      // A union has no one type, and the type behind a `$ref` may be right for the other places that use it.
      return schemaAt(api, at).type === undefined ? undefined : `make its type ${part.type}`;
    case 'enum': {
      if (found === 'null' && api.version !== '3.1') return `add null to its enum, and ${allowNull(api, at)}`;
      if (!isPlain || part.isContainer) return undefined;
      const only = schemaAt(api, at).const;
      if (only !== undefined) return `write enum: ${show([only, part.value])} in place of const`;
      return `add ${show(part.value)} to its enum`;
    }
    case 'required':
      if (formIn(splitPlace(at).keys) >= 0) return 'take out required: true';
      return requiring(part.inForce, found) && `take ${quote(found)} out of required`;
    case 'additionalProperties':
      // A key with a secret's name is more likely a leak than a gap in the document.
      return isPlain && !isSecretName(key as string) ? `add ${quote(key as string)} to its properties` : undefined;
    case 'format': {
      const format = broken?.own.addedFormat?.name ?? broken?.own.format;
      return format && `take out format: ${format}`;
    }
    case 'oneOf':
      return 'write anyOf for oneOf, as its members overlap';
    case 'readOnly':
      return 'take out readOnly: true';
    default:
      return undefined;
  }
}

function allowNull(api: ApiDocument, at: string): string {
  const { version } = api;
  const schema = schemaAt(api, at);
  if (version !== '3.1') {
    const flag = `${version === '2.0' ? 'x-' : ''}nullable: true`;
    return schema.$ref === undefined ? `add ${flag}` : `put the $ref in an allOf, and ${flag} beside that`;
  }
  const union = ['oneOf', 'anyOf'].find((keyword) => Array.isArray(schema[keyword]));
  let mend = union ? `add { type: "null" } to its ${union}` : 'put its schema in an anyOf with { type: "null" }';
  if (schema.type !== undefined && !union && (schema.$ref ?? schema.const ?? schema.allOf) === undefined) {
    mend = `write type: ${show([schema.type, 'null'].flat())}${schema.enum ? ', and add null to its enum' : ''}`;
  }
  return mend;
}

function mendOfExchange(api: ApiDocument, entry: Entry, { exchange }: Cause): string | undefined {
  const { rule, found = '' } = entry;
  const isSwagger = api.version === '2.0';
  const type = found.includes('(') ? undefined : quote(found);
  // What is written beside a `$ref` to a response is ignored.
  const { $ref } = entry.at.includes('#/') ? writtenAt(api, entry.at) : NOTHING;
  const shared = typeof $ref === 'string' ? $ref : undefined;
  switch (rule) {
    case 'status': {
      const sent = exchange?.body.kind === 'none' ? undefined : exchange?.mediaType?.essence;
      const body = sent === undefined ? '' : `, with ${isSwagger ? 'a schema' : 'content'} for ${quote(sent)}`;
      return found.startsWith('5') ? undefined : `add ${quote(found)} to its responses${body}`;
    }
    case 'path': {
      const asRoutes = keysAt(child(api.root, 'paths')).filter((path) => path.includes('/:'));
      const routed = asRoutes.find(
        (path) => indexEntries([{ ...entry, at: path.replace(/\/:\w+/g, '/*') }]).forPath(entry.at).length > 0,
      );
      if (routed) return `write ${routed} as ${routed.replace(/\/:(\w+)/g, '/{$1}')}`;
      return `add this path, with ${found.toLowerCase()}`;
    }
    case 'method':
      return `add ${found.toLowerCase()} to this path`;
    case 'mediaType':
      if (isSwagger) return type && `add ${type} to ${entry.in === 'request' ? 'consumes' : 'produces'}`;
      return type && `add ${type} to ${shared ? `the content of ${shared}` : 'its content'}`;
    case 'body':
      if (entry.in === 'request')
        return isSwagger ? 'add a parameter with in: body' : type && `add a requestBody with ${type}`;
      if (isSwagger) return `give ${shared ?? 'this response'} a schema`;
      return type && `give ${shared ?? 'this response'} content with ${type}`;
    case 'required':
      return found === 'body' && entry.in === 'response'
        ? `take out its ${isSwagger ? 'schema' : 'content'}`
        : 'take out required: true';
    case 'parameters':
      return type && `add the query parameter ${type}`;
    default:
      return undefined;
  }
}

const NOTHING: JsonObject = {};

function writtenAt({ places }: ApiDocument, place: string): JsonObject {
  const written = places.trail(place)[splitPlace(place).keys.length];
  return isJsonObject(written) ? written : NOTHING;
}

/** The schema that is written at a place, or in the parameter or media type there. */
function schemaAt(api: ApiDocument, place: string): JsonObject {
  const written = writtenAt(api, place);
  return isJsonObject(written.schema) ? written.schema : written;
}
