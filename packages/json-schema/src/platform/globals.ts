// The build puts these in place of the globals, as Jest's jsdom environment has no TextEncoder and an older URL.
export { TextEncoder, URL } from './node';
