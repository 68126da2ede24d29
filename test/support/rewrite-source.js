import ts from 'typescript';

/** Code that imports the separate packages, made to import `ratify-schema`. */
export const withRootPackage = (code) =>
  code
    .replaceAll("'@ratify/core'", "'ratify-schema'")
    .replaceAll("'@ratify/core/", "'ratify-schema/")
    .replaceAll("'@ratify/matchers/", "'ratify-schema/")
    .replaceAll("'@ratify/", "'ratify-schema/");

const withSeparatePackages = (source) =>
  source
    .replace(/'ratify-schema\/(vitest|jest|mocha)'/g, "'@ratify/matchers/$1'")
    .replaceAll("'ratify-schema/http'", "'@ratify/core/http'")
    .replaceAll("'ratify-schema/", "'@ratify/")
    .replaceAll("'ratify-schema'", "'@ratify/core'");

/** Source whose imports name the packages that the project has installed. */
export const spelledFor = (project, source) => (project.source === 'separate' ? withSeparatePackages(source) : source);

/** Turns a fixture's TypeScript into JavaScript in the given module format. */
export function toJavaScript(source, format) {
  const compilerOptions = { module: format === 'esm' ? 'ESNext' : 'CommonJS', target: 'ES2022', esModuleInterop: true };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}
