import { join } from 'node:path';
import ts from 'typescript';
import { packages, root } from '../../scripts/packages.js';

/** Each entry of each `@ratify/*` package: what users import, and its source file. */
export const entryPoints = packages.flatMap(({ directory, manifest }) =>
  Object.keys(manifest.exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      source: join(directory, 'src', `${subpath.slice(2) || 'index'}.ts`),
    })),
);

/** The exports of every entry as the compiler sees them, types included, by specifier. */
export function readExports() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const program = ts.createProgram(
    entryPoints.map(({ source }) => source),
    { ...options, pathsBasePath: root },
  );
  const checker = program.getTypeChecker();

  function describe(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const typeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    return {
      name: exported.name,
      isValue: !typeOnly && (symbol.flags & ts.SymbolFlags.Value) !== 0,
      hasSummary: symbol.getDocumentationComment(checker).length > 0,
      hasExample: symbol.getJsDocTags(checker).some(({ name, text }) => name === 'example' && text),
    };
  }

  return Object.fromEntries(
    entryPoints.map(({ specifier, source }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(source));
      return [specifier, checker.getExportsOfModule(module).map(describe)];
    }),
  );
}
