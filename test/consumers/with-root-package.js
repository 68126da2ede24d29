/** Code that imports the separate packages, made to import `ratify-schema`. */
export const withRootPackage = (code) =>
  code
    .replaceAll("'@ratify/core'", "'ratify-schema'")
    .replaceAll("'@ratify/core/", "'ratify-schema/")
    .replaceAll("'@ratify/matchers/", "'ratify-schema/")
    .replaceAll("'@ratify/", "'ratify-schema/");
