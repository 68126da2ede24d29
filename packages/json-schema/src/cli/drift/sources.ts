import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { cached } from '@ratify/core/engine';
import { type LineFinder, lineFinder } from '../../files/find-line';
import { splitPlace } from '../../openapi/document/places';
import { relativeName } from '../run/relative-name';

/** Such as `openapi.yaml:88`. `main` is the URL of the main document. `finders` lets each file be read once. */
export function sourceOf(main: string, place: string, finders: Map<string, LineFinder | undefined>): string | null {
  const { file, keys } = splitPlace(place);
  const path = file === '' ? fileURLToPath(main) : join(dirname(fileURLToPath(main)), file);
  const line = cached(finders, path, lineFinder)?.(keys);
  return line === undefined ? null : `${relativeName(pathToFileURL(path).href)}:${line}`;
}
