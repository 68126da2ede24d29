const WIDTH = 80;

/** Where a piece of source text goes. */
export interface Margin {
  /** The indentation of the line on which it starts. */
  readonly indent: string;
  readonly depth: number;
  /** One short line, with what is deep or long left out. */
  readonly brief: boolean;
}

export function indented<Context extends Margin>(context: Context): Context {
  return { ...context, indent: `${context.indent}  `, depth: context.depth + 1 };
}

/** How many parts of a container are printed. */
export function partsShown(total: number, { brief, depth }: Margin): number {
  return brief ? Math.min(total, depth >= 2 ? 0 : 6) : total;
}

/** Puts parts between brackets: on one line if they fit, and else a line each. Print them with `indented(context)`. */
export function group(
  open: string,
  parts: readonly string[],
  close: string,
  context: Margin,
  total = parts.length,
): string {
  if (total === 0) return open + close;
  const pad = open === '{' ? ' ' : '';
  const length = parts.reduce((sum, part) => sum + part.length + 2, context.indent.length);
  if (context.brief || (length <= WIDTH - 10 && !parts.some((part) => part.includes('\n')))) {
    return open + pad + [...parts, ...(total > parts.length ? ['…'] : [])].join(', ') + pad + close;
  }
  let text = `${open}\n`;
  for (const part of parts) text += `${context.indent}  ${part},\n`;
  return text + context.indent + close;
}
