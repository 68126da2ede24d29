// The build takes these from Node, as Jest's jsdom environment has no TextEncoder and an older URL.
export { URL } from 'node:url';
export { TextEncoder } from 'node:util';
