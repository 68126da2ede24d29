export const documentOf = (parts) => ({
  file: 'openapi.yaml',
  title: 'Shop',
  responses: [],
  undocumented: [],
  ...parts,
});

/** Operations under 40 tags, each with a 200 and a 404. Only the 200s of the last two have been checked. */
export function hugeDocument(count = 1000) {
  const operations = Array.from({ length: count }, (_, index) => ({
    method: 'GET',
    path: `/things/${index}/{id}`,
    tags: [`group-${index % 40}`],
    summary: '',
  }));
  const responses = operations.flatMap(({ method, path }, index) => [
    {
      method,
      path,
      status: '200',
      passed: Number(index === count - 2),
      failed: Number(index === count - 1),
      ignored: false,
    },
    { method, path, status: '404', passed: 0, failed: 0, ignored: false },
  ]);
  return documentOf({ responses, operations });
}

export const markedDocument = documentOf({
  responses: [
    { path: '/users', status: '200', failed: 50, drifted: 2 },
    { path: '/users', status: '404', passed: 1, drifted: 1 },
    { path: '/pets', status: '200', unreadable: 1 },
  ].map((response) => ({ method: 'GET', passed: 0, failed: 0, ignored: false, ...response })),
});
