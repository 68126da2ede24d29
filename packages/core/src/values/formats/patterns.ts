import { EMAIL, HOSTNAME, IPV4, IPV6, URI, URL_WITH_HOST } from './address';

/** The formats that one regexp decides. None has a flag, and each means the same under `u`, so JSON Schema can use it. */
export const FORMAT_PATTERNS = {
  email: EMAIL,
  uri: URI,
  url: URL_WITH_HOST,
  uuid: /^[\dA-Fa-f]{8}(?:-[\dA-Fa-f]{4}){3}-[\dA-Fa-f]{12}$/,
  hostname: HOSTNAME,
  ipv4: IPV4,
  ipv6: IPV6,
  phone: /^(?=(?:\D{0,2}\d){7,15}$)\+?(?:(?:\d+[ .-]?)?\(\d+\)[ .-]?)?\d+(?:[ .-]\d+)*$/,
  'hex-color': /^#(?:[\dA-Fa-f]{3,4}|[\dA-Fa-f]{6}|[\dA-Fa-f]{8})$/,
  alpha: /^[A-Za-z]+$/,
  alphanumeric: /^[A-Za-z\d]+$/,
  digits: /^\d+$/,
};
