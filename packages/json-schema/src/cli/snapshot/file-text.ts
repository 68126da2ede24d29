import { deepEqual, quote, unlessThrown } from '@ratify/core/engine';
import type { OpenedSnapshotFile } from '../../files/open-snapshot-file';
import { parseYamlFile } from '../../files/parse-yaml';
import type { JsonObject } from '../../json/is-json-object';
import { tryParseJson } from '../../json/try-parse-json';
import { CommandError } from '../run/command-error';
import { editYaml } from './edit-yaml';
import { yamlLines } from './write-yaml';

const HEADING =
  '# The shapes of the responses of an API. "ratify-schema drift --accept" updates it, and keeps your edits.';

/** The text of a snapshot that holds `root`. `old` is what the file holds now, whose line ends are kept. */
export function toFileText(file: string, old: OpenedSnapshotFile['content'], root: JsonObject): string {
  const refuse = (why: string): CommandError => new CommandError(`Cannot rewrite ${quote(file)}: ${why}`);
  const withLineEnds = (text: string): string => text.replaceAll('\n', /\r\n?|\n/.exec(old?.text ?? '')?.[0] ?? '\n');
  if (/\.json$/i.test(file)) {
    if (old && tryParseJson(old.text) === undefined) {
      throw refuse('its comments or trailing commas would be lost. Take them out, or keep the snapshot in YAML');
    }
    return withLineEnds(`${JSON.stringify(root, null, /^[ \t]+/m.exec(old?.text ?? '')?.[0] ?? 2)}\n`);
  }
  if (!old) return `${[HEADING, ...yamlLines(root)].join('\n')}\n`;
  const text = editYaml(old.text.replace(/\r\n?/g, '\n'), old.root as JsonObject, root);
  const readBack = unlessThrown(() => parseYamlFile(text, file));
  if (deepEqual(readBack, root)) return withLineEnds(text);
  throw refuse('a part that has changed is shared by an anchor or a merge key. Write that part out in full');
}
