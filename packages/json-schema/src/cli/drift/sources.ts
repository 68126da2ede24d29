import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type LineFinder, lineFinder } from '../../files/find-line';
import { splitPlace } from '../../openapi/document/places';
import { relativeName } from '../run/relative-name';

/** Finds the file and the line of places, reading each file once. */
export class Sources {
  private readonly finders = new Map<string, LineFinder | undefined>();

  /** Such as `openapi.yaml:88`. `main` is the URL of the main document, if it has one. */
  of(main: string | null, place: string | undefined): string | null {
    if (main === null || place === undefined) return null;
    const { file, keys } = splitPlace(place);
    const path = file === '' ? fileURLToPath(main) : join(dirname(fileURLToPath(main)), file);
    if (!this.finders.has(path)) this.finders.set(path, lineFinder(path));
    const line = this.finders.get(path)?.(keys);
    return line === undefined ? null : `${relativeName(pathToFileURL(path).href)}:${line}`;
  }
}
