import { expect, test } from 'vitest';
import { packages, rootPackage } from '../../scripts/packages.js';

const manifests = packages.map(({ manifest }) => manifest);

function combined(field) {
  const { '@ratify/core': _, ...outside } = Object.assign({}, ...manifests.map((manifest) => manifest[field]));
  return outside;
}

test.for(['dependencies', 'peerDependencies', 'peerDependenciesMeta'])(
  'the root package has the %s of the packages it holds',
  (field) => {
    expect(rootPackage.manifest[field]).toEqual(combined(field));
  },
);

test('every runner is an optional peer', () => {
  const { peerDependencies, peerDependenciesMeta } = rootPackage.manifest;
  expect(Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional)).toEqual([]);
});

test.for(manifests)('$name has the version, licence and engines of the root package', (manifest) => {
  const { version, license, engines } = rootPackage.manifest;
  expect(manifest).toMatchObject({ version, license, engines });
});

// pnpm packs `workspace:*` as the one version. A range would let in a core whose private entries have changed.
test.for(manifests.slice(1))('$name pins the exact version of the core', ({ peerDependencies }) => {
  expect(peerDependencies['@ratify/core']).toBe('workspace:*');
});
