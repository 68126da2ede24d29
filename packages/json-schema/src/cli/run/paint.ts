const CODES = { bold: [1, 22], dim: [2, 22], red: [31, 39], green: [32, 39], yellow: [33, 39] };

/** Styles text for a terminal. Text from a user goes through the core's `reveal` first, which spells out escape codes. */
export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour && text ? `\x1b[${CODES[style][0]}m${text}\x1b[${CODES[style][1]}m` : text);
}

/** A heading in a list, with an empty line above it and its rows below. With no rows there is no heading. */
export function listSection(paint: Paint, heading: string, rows: readonly string[]): string[] {
  return rows.length > 0 ? ['', `  ${paint('bold', heading)}`, ...rows.map((row) => `    ${row}`)] : [];
}

export function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv, stream: { isTTY?: boolean }): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}
