import type { StringNode } from '../../schema/node';
import { FORMAT_PATTERNS } from '../../values/formats/patterns';
import { show } from '../../values/show';
import { defined, union } from './combine';
import { type ExportContext, unrepresentable } from './context';
import type { Keywords } from './drafts';
import { underUnicode } from './under-unicode';

/** Why the regexp's source cannot serve as a JSON Schema pattern, if it cannot. */
export function patternGap(regexp: RegExp, mustBeExact: boolean): string | undefined {
  const flag = /[^dgu]/.exec(regexp.flags);
  if (flag) return `the ${flag[0]} flag of ${show(regexp)}`;
  const meaning = regexp.unicode ? 'same' : underUnicode(regexp.source);
  if (meaning === 'same' || (meaning === 'narrower' && !mustBeExact)) return undefined;
  return `${show(regexp)}, which may mean something else with the u flag that patterns are read with (write it with that flag)`;
}

function describeFormat(format: string, context: ExportContext): Keywords {
  const { draft } = context;
  if (format === 'ip') {
    const versions = ['ipv4', 'ipv6'].map((version) => ({ type: 'string', ...describeFormat(version, context) }));
    return union(versions, draft);
  }
  if (draft.formats[format]) return { format: draft.formats[format] };
  const pattern = (FORMAT_PATTERNS as Record<string, RegExp | undefined>)[format];
  return pattern ? { pattern: pattern.source } : unrepresentable(`the format ${format}`, context);
}

function describePattern(regexp: RegExp, context: ExportContext): Keywords {
  const gap = patternGap(regexp, context.negated);
  return gap ? unrepresentable(gap, context) : { pattern: regexp.source };
}

export function describeString(node: Omit<StringNode, 'kind'>, context: ExportContext): Keywords {
  const { length, minLength, maxLength } = node;
  const keywords = defined({ type: 'string', minLength: length ?? minLength, maxLength: length ?? maxLength });
  const demands = [
    node.pattern ? describePattern(node.pattern, context) : {},
    node.format ? describeFormat(node.format, context) : {},
    node.nonBlank ? { pattern: '\\S' } : {},
  ];
  const clashing: Keywords[] = [];
  for (const demand of demands) {
    if (Object.keys(demand).some((keyword) => keyword in keywords)) clashing.push({ type: 'string', ...demand });
    else Object.assign(keywords, demand);
  }
  return clashing.length > 0 ? { ...keywords, ...context.draft.allOf(clashing) } : keywords;
}
