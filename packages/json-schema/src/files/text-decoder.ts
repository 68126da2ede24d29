// The build puts this in place of the global, which @exodus/bytes reads and Jest's jsdom environment lacks.
export { TextDecoder } from 'node:util';
