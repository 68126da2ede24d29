import { printParseErrorCode, visit } from 'jsonc-parser';
import { syntaxError } from './syntax-error';

export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // JSON.parse does not always say where, and its words change with the runtime.
    const onError = (code: number, _offset: number, _length: number, line: number, column: number): never => {
      const why = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
      throw syntaxError(name, { line, column }, why.toLowerCase());
    };
    visit(text, { onError }, { disallowComments: true });
    throw syntaxError(name, undefined, (error as Error).message);
  }
}
