// Vitest loads an installed package with Node itself. This one is only linked, so it has to be told to.
export default { test: { include: ['cases/in-vitest.js'], server: { deps: { external: [/\/dist\//] } } } };
