import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { SchemaError } from '@ratify/core';
import { quote, show } from '@ratify/core/engine';
import { type ParsedFile, readDocument } from './read-document';

/** Reads the document at a URI, or gives `undefined` if it is not one to be read. `path` starts at the main one. */
export type Loader = (uri: string) => (ParsedFile & { path: string }) | undefined;

export interface OpenedFile extends ParsedFile {
  readonly path: string;
  readonly uri: string;
  /** Reads the files that its references name. */
  readonly load: Loader;
}

/** Reads the document at a path or a file URL. */
export function openFile(given: string): OpenedFile {
  const { path, name, uri } = locate(given);
  const main = readDocument(path, name);
  if (!main) {
    const tried = isLocalFile(given) ? withSlashes(relative('', path)) : given;
    const from = isAbsolute(tried) ? '' : ' (from the working directory)';
    throw new SchemaError(`openApi(): there is no file ${quote(tried)}${from}`);
  }
  return { ...main, path, uri, load: filesBeside(path, name) };
}

/** The path for a path or a file URL, and what messages call the file. */
export function locate(given: string): { path: string; name: string; uri: string } {
  const path = pathOf(given);
  // A URL is made from `import.meta.url`, so its folders are the machine's, and would spoil a snapshot.
  return { path, name: isLocalFile(given) ? basename(path) : given, uri: pathToFileURL(path).href };
}

function pathOf(given: string): string {
  if (isLocalFile(given)) return fileURLToPath(given);
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(given)) {
    throw new SchemaError(
      `openApi(): nothing is fetched, so save ${show(given)} to a file or pass the parsed document`,
    );
  }
  return resolve(given);
}

/** A file URL with a host would be read over the network on Windows. */
function isLocalFile(uri: string): boolean {
  return /^file:\/\/\/(?![/\\])/.test(uri) && !/%2f|%5c|%00/i.test(uri);
}

/** Users snapshot messages, so a name is the same on every platform. */
function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

function filesBeside(mainPath: string, mainName: string): Loader {
  return (uri) => {
    if (!isLocalFile(uri)) return undefined;
    const path = fileURLToPath(uri.replace(/%(?![\da-f]{2})/gi, '%25'));
    const fromMain = relative(dirname(mainPath), path);
    const document = readDocument(path, withSlashes(join(dirname(mainName), fromMain)));
    return document && { ...document, path: withSlashes(fromMain) };
  };
}
