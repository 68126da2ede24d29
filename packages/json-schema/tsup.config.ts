import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

const typeboxLicence = readFileSync(new URL('../../license', import.meta.resolve('typebox/schema')), 'utf8');

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
  // TypeBox is ESM only, which Jest cannot require. A private copy also keeps its global settings out of users' reach.
  noExternal: ['typebox'],
  inject: ['scripts/node-globals.js'],
  banner: { js: `/*! Includes parts of ${typeboxLicence.trim()}\n*/` },
});
