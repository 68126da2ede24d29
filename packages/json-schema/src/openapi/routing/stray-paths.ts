import { quote } from '@ratify/core/engine';
import { child, invalid, type Location } from '../../schema/link/location';
import { type ApiDocument, keysAt } from '../document/api-document';
import { fit, parseAddress } from './segments';

/** Paths that are indented too far, and so stand inside another path. */
export class StrayPaths {
  private readonly strays: readonly { readonly template: string; readonly location: Location }[];

  constructor(private readonly api: ApiDocument) {
    const paths = child(api.root, 'paths');
    this.strays = keysAt(paths)
      .map((template) => child(paths, template))
      .flatMap((holder) =>
        keysAt(holder)
          .filter((key) => key.startsWith('/') && child(paths, key).value === undefined)
          .map((template) => ({ template, location: child(holder, template) })),
      );
  }

  /** Throws if one fits the segments better than a path of this rank. `/users/me` would be checked as `/users/{id}`. */
  refuseBetterFit(segments: readonly string[], rank: string): void {
    for (const { template, location } of this.strays) {
      if ((fit(parseAddress(template).segments, segments)?.rank ?? '') <= rank) continue;
      const { at } = child(this.api.root, 'paths');
      throw invalid(location, `${quote(template)} is not read here. Move it into "paths" at ${quote(at)}`);
    }
  }
}
