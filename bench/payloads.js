// Every payload goes through JSON.parse, as a response body would.
const parsed = (value) => JSON.parse(JSON.stringify(value));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

const STATUSES = ['new', 'paid', 'shipped'];

const order = (index) => ({
  id: index,
  reference: `ORD-${1000 + (index % 9000)}`,
  status: STATUSES[index % 3],
  total: index * 1.25,
  gift: index % 2 === 0,
  note: index % 4 === 0 ? null : `note ${index}`,
  address: { street: `${index} High Street`, city: 'Leeds', zip: 'LS1 4AB' },
  lines: times(3, (line) => ({ sku: `SKU-${line}`, quantity: line + 1, price: 9.5 })),
});

const WIDE_KEYS = times(300, (index) => `field${index}`);

/** A string, a number and a boolean in turn, from whichever library is asking. */
export const wideShape = (...three) => Object.fromEntries(WIDE_KEYS.map((key, index) => [key, three[index % 3]]));

const event = (index) =>
  [
    { type: 'click', x: index, y: index },
    { type: 'key', code: 'KeyA', ...(index % 2 === 0 && { repeat: true }) },
    { type: 'view', path: `/page/${index}`, tags: ['a', 'b'] },
  ][index % 3];

const backwards = (value) => {
  if (Array.isArray(value)) return value.map(backwards);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .reverse()
      .map(([key, part]) => [key, backwards(part)]),
  );
};

export const orders = (count) => parsed({ page: 1, orders: times(count, order) });
export const faultyOrders = (count) =>
  parsed({ page: 1, orders: times(count, (index) => ({ ...order(index), id: String(index) })) });

/** Each has the name of its schema, a conforming value, and the object in it that is checked last. */
export const PAYLOADS = {
  '10 orders': { schema: 'orders', make: () => orders(10), last: (page) => page.orders.at(-1).lines[2] },
  '1,000 orders': { schema: 'orders', make: () => orders(1000), last: (page) => page.orders.at(-1).lines[2] },
  '10 orders, keys reversed': {
    schema: 'orders',
    make: () => parsed(backwards(orders(10))),
    last: (page) => page.orders.at(-1).lines[2],
  },
  '300 keys': { schema: 'wide', make: () => parsed(wideShape('text', 1.5, true)), last: (wide) => wide },
  '100 tagged events': { schema: 'events', make: () => parsed(times(100, event)), last: (events) => events.at(-1) },
};
