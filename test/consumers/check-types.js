import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { execute } from '../support/execute.js';
import { writeFixture } from './write-fixture.js';

const COMPILERS = { 5: 'typescript', 7: 'typescript-7' };

// Without `skipLibCheck`, some runners' own declarations have errors. Only those are let through.
const isAnothersError = (line) => /^\S*node_modules\/(?!\S*(ratify-schema|@ratify)\/)/.test(line);

const placeOf = (error) => error.replace(/^(\S+)\((\d+),\d+\):.*/, '$1:$2');

/** A check that the compiler rejects the fixture's lines marked `must not compile`, and nothing else of ours. */
export function checkTypes(settings) {
  const { runner, format, globals, version, resolution = 'nodenext', ambient = [] } = settings;
  return {
    title: `types: TypeScript ${version} ${resolution}, ${runner} ${format}${globals ? ' globals' : ''}`,
    async run(project) {
      const { folder, testFile } = writeFixture(project, settings, 'ts');
      const compilerOptions = {
        target: 'ES2022',
        module: resolution === 'node' ? 'CommonJS' : resolution,
        moduleResolution: resolution,
        types: ['node', ...ambient],
        esModuleInterop: true,
        strict: true,
        skipLibCheck: false,
        noEmit: true,
      };
      writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
      const tsc = join(project.directory, 'node_modules', COMPILERS[version], 'bin/tsc');
      const { output } = await execute([project.node, tsc, '--pretty', 'false'], folder);
      const errors = output.split('\n').filter((line) => /^\S/.test(line) && !isAnothersError(line));
      const marked = readFileSync(testFile, 'utf8')
        .split('\n')
        .flatMap((line, index) => (line.endsWith('// must not compile') ? `api.test.ts:${index + 1}` : []));
      if (marked.length > 0 && isDeepStrictEqual(errors.map(placeOf), marked)) return;
      throw new Error(`Expected errors at exactly ${marked.join(', ')}, got:\n${errors.join('\n')}`);
    },
  };
}
