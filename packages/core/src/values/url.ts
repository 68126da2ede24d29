/** The parts of a URL as they are written, with nothing decoded. A part that is not there is empty. */
export interface UrlParts {
  /** Such as `https://shop.example:8443`. */
  readonly origin: string;
  /** The name and password before the host. */
  readonly userInfo: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

const URL_PARTS = /^(?:([^/?#]*:\/\/)(?:([^/?#]*)@)?([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?/s;

/** Takes apart a whole URL, a path or a template. `new URL` would refuse the last two, and would tidy a path. */
export function splitUrl(url: string): UrlParts {
  const [, scheme = '', userInfo = '', host = '', path, query = '', fragment = ''] = URL_PARTS.exec(url) as string[];
  return { origin: scheme + host, userInfo, path, query, fragment };
}
