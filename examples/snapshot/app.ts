import express from 'express';

const rows = [
  { id: 1, name: 'Ada', email: 'ada@example.com', nickname: 'Countess', joined: '2024-03-01T09:00:00Z' },
  { id: 2, name: 'Charles', email: 'charles@example.com', nickname: null, joined: '2024-04-12T16:30:00Z' },
];

function toUser({ id, name, email, nickname, joined }: (typeof rows)[number]) {
  // The demo sets this variable to stand for a careless commit.
  if (process.env.REGRESSION) return { id, name, nickname, joined: Date.parse(joined) };
  return { id, name, email, joined };
}

export const app = express();

app.get('/users', (_, response) => {
  response.json(rows.map(({ id, name }) => ({ id, name })));
});

app.get('/users/:id', (request, response) => {
  const row = rows.find(({ id }) => String(id) === request.params.id);
  if (row) response.json(toUser(row));
  else response.status(404).json({ message: 'No such user' });
});
