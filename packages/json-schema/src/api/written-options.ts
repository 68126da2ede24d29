import { printFunction } from '@ratify/core/engine';
import { toJsonText } from '../json/to-json-text';
import type { DocumentOptions } from './read-options';

/** The options as they were given, for printing and comparing a schema. Later changes to them do not reach it. */
export class WrittenOptions {
  /** The `formats`, if they are a map, which JSON cannot hold. */
  readonly tests: object | undefined;
  private readonly text: string | undefined;

  constructor(readonly given: DocumentOptions) {
    this.tests = typeof given.formats === 'object' ? { ...given.formats } : undefined;
    this.text = toJsonText(this.tests ? { ...given, formats: undefined } : given);
  }

  /** It is `undefined` if they are too large or tangled to write out. */
  get source(): string | undefined {
    if (!this.tests) return this.text;
    const tests = Object.entries(this.tests).map(
      ([name, test]) => `${JSON.stringify(name)}:${typeof test === 'function' ? printFunction(test) : test}`,
    );
    return this.text && `{"formats":{${tests.join(',')}}${this.text === '{}' ? '' : ','}${this.text.slice(1)}`;
  }

  get identity(): unknown {
    return this.text === undefined ? this.given : [JSON.parse(this.text), this.tests];
  }
}
