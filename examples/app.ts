import express from 'express';

interface Author {
  id: number;
  name: string;
  homepage?: string | null;
}

/** The API under test. Each call gives an app with its own data. */
export function createApp() {
  const authors: Author[] = [
    { id: 1, name: 'Ada', homepage: 'https://example.com/ada' },
    { id: 2, name: 'Charles', homepage: null },
  ];
  const app = express().use(express.json());

  function problem(response: express.Response, status: number, title: string): void {
    response.status(status).type('application/problem+json').json({ title });
  }

  app.get('/authors', (request, response) => {
    const limit = Number(request.query.limit ?? 20);
    if (!(Number.isInteger(limit) && limit >= 1 && limit <= 100)) return problem(response, 400, 'Bad limit');
    response.set('X-Total-Count', String(authors.length)).json(authors.slice(0, limit));
  });

  app.post('/authors', (request, response) => {
    const { name, homepage } = request.body ?? {};
    if (typeof name !== 'string' || name === '') return problem(response, 422, 'An author needs a name');
    const author = { id: Math.max(0, ...authors.map(({ id }) => id)) + 1, name, homepage };
    authors.push(author);
    response.status(201).location(`/authors/${author.id}`).json(author);
  });

  app.get('/authors/:id', (request, response) => {
    const author = authors.find(({ id }) => String(id) === request.params.id);
    if (!author) return problem(response, 404, 'No such author');
    response.json(author);
  });

  app.delete('/authors/:id', (request, response) => {
    const index = authors.findIndex(({ id }) => String(id) === request.params.id);
    if (index < 0) return problem(response, 404, 'No such author');
    authors.splice(index, 1);
    response.status(204).end();
  });

  return app;
}
