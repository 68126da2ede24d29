import type { Schema } from './schema';

/**
 * A schema of whole responses, which `assertConforms` takes the type of the body from.
 *
 * @example
 * const found: ResponseSchema<{ id: number }> = httpResponse({ status: 200, body: { id: Number } });
 * expect({ status: 200, body: { id: 7 } }).toConformToSchema(found);
 */
export interface ResponseSchema<Body = unknown> extends Schema {
  /** For the compiler only: no value has it. */
  readonly '~body': Body;
}

/** An intersection would not do, as `any & Body` is `any`. */
type Retyped<Response, Key extends keyof Response, Body> = {
  [Each in keyof Response as Each extends Key ? never : Each]: Response[Each];
} & Record<Key, Body>;

/** A response with its parsed body typed. That of fetch, Playwright, got or `inject` is not one of its properties. */
export type WithBody<Response, Body> = unknown extends Body
  ? Response
  : unknown extends Response
    ? { status: number; body: Body }
    : Response extends { bodyUsed: unknown } | { dispose: unknown } | { rawBody: unknown } | { rawPayload: unknown }
      ? Response
      : Response extends { config: unknown; data: unknown }
        ? Retyped<Response, 'data', Body>
        : 'body' extends keyof Response
          ? Retyped<Response, 'body', Body>
          : Response;
