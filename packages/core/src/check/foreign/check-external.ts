import { compile } from '../../schema/compile';
import type { ExternalNode } from '../../schema/node';
import type { Path } from '../../values/path';
import { sortKeys } from '../../values/show';
import { pairLookalikes } from '../../values/spelling';
import type { KeywordProblem } from '../faults/keyword-problem';
import type { ExtraKeyReason, Fault } from '../faults/problem';
import { missing } from '../object/field-values';
import { checkSafely } from '../walk/checker';
import { descend } from '../walk/descend';
import { refuseResponse } from '../walk/refuse-response';
import { withSent } from '../walk/settings';
import type { Tally } from '../walk/tally';
import type { Walk } from '../walk/walk';
import type { Engine, ExternalSettings, FaultSink, ResponseEngine, Run } from './external-engine';

export function checkExternal(node: ExternalNode, value: unknown, walk: Walk): boolean {
  const engine = node.engine as Engine | ResponseEngine;
  if ('checkResponse' in engine) return engine.checkResponse(value, walk);
  if (walk.depth > 0) refuseResponse(node, value, walk);
  const { faults, settings } = walk;
  const before = faults?.total;
  const run = new EngineRun(walk, value);
  try {
    if (engine.check(value, run)) return true;
  } finally {
    walk.settings = settings;
  }
  if (run.keyTypesMatter) walk.keyTypesMatter = true;
  return faults?.total === before ? walk.unmet('custom', node, value) : false;
}

/** What an engine is given of a walk. The engine's paths start at `root`, the value that it checks. */
export class EngineRun implements Run, FaultSink {
  readonly settings: ExternalSettings;
  readonly faults: FaultSink | undefined;
  keyTypesMatter = true;

  constructor(
    private readonly walk: Walk,
    private readonly root: unknown,
  ) {
    const { settings } = walk;
    this.settings = settings.sent ? withSent({ ...settings, sent: undefined }, walk.sent(), 0) : settings;
    this.faults = walk.faults && this;
  }

  get isAssertion(): boolean {
    return this.walk.occasion?.isAssertion === true;
  }

  emit(tally: Tally): void {
    this.walk.emit(tally);
  }

  preview(report: () => void): Fault | undefined {
    return this.walk.preview(report);
  }

  expectExcuses(): void {
    this.walk.mayExcuse = true;
  }

  ruleOutKeyTypes(): void {
    this.keyTypesMatter = false;
  }

  markSecrets(marked: () => readonly string[]): void {
    this.walk.addSecrets(() => ({ marked: marked() }));
  }

  hint(text: string): void {
    const { faults } = this.walk;
    if (faults) faults.hint ??= text;
  }

  quoteAs(sent: unknown): void {
    this.walk.settings = withSent(this.walk.settings, sent, this.walk.depth);
  }

  fails(path: Path, value: unknown, schema: unknown): void {
    const { walk } = this;
    const node = compile(schema);
    // The engine's verdict stands, even where the schema that words it is more lenient.
    descend(walk, this.root, path, () => checkSafely(node, value, walk) && walk.unmet('value', node, value));
  }

  keys(...[path, object, lacking, extra = new Map()]: Parameters<FaultSink['keys']>): void {
    const { walk } = this;
    const spare = sortKeys([...extra.keys()]);
    const found = pairLookalikes(
      lacking.map(({ key }) => key),
      spare,
    );
    const named = new Set(found.values());
    descend(walk, this.root, path, () => {
      for (const { key, schema } of lacking)
        descend(walk, object, [key], () => missing(compile(schema), key, walk, found.get(key)));
      for (const key of spare.filter((each) => !named.has(each))) {
        const problem = { is: 'extra', code: 'extra-key', ...(extra.get(key) as ExtraKeyReason) } as const;
        descend(walk, object, [key], (held) => walk.fail(problem, held));
      }
    });
  }

  breaks(path: Path, value: unknown, keyword: KeywordProblem): void {
    descend(this.walk, this.root, path, () => this.walk.fail({ is: 'keyword', code: keyword.code, keyword }, value));
  }
}
