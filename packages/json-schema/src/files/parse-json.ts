import { tryParseJson } from '../json/try-parse-json';
import { loadParser } from './parsers';
import { refuseFalseSpaces } from './refuse-false-spaces';
import { syntaxError } from './syntax-error';

/** JSON, with the comments and trailing commas that editors allow. */
export function parseJsonFile(text: string, name: string): unknown {
  const root = tryParseJson(text);
  if (root !== undefined) return root;
  refuseFalseSpaces(text, name);
  return JSON.parse(toPlainJson(text, name));
}

/** Also finds any other mistake. `JSON.parse` does not always say where one is, and its words change with the runtime. */
export function toPlainJson(text: string, name: string): string {
  const { createScanner, printParseErrorCode, visit } = loadParser('jsonc-parser');
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): never => {
    const why = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
    throw syntaxError(name, why.toLowerCase(), { line, column });
  };
  visit(text, { onError }, { allowTrailingComma: true });

  const scanner = createScanner(text, true);
  const tokens: string[] = [];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if ((token === '}' || token === ']') && tokens.at(-1) === ',') tokens.pop();
    tokens.push(token);
  }
  return tokens.join('');
}
