import type { ExternalEngine, ExternalSettings } from '@ratify/core/engine';

/** The engine, with an `extraKeys` that holds unless the assertion has its own. */
export function withExtraKeys(engine: ExternalEngine, extraKeys: ExternalSettings['extraKeys']): ExternalEngine {
  if (extraKeys !== 'reject') return engine;
  return {
    ...engine,
    // That code vouches for values under the default.
    generated: undefined,
    check: (value, settings, findings) =>
      engine.check(value, { ...settings, extraKeys: settings.extraKeys ?? extraKeys }, findings),
  };
}
