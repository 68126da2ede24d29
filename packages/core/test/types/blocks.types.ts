import { type Block, ratify, rules, type Scope } from '@ratify/core';
import { of, typeOf } from './exactly';

interface Line {
  qty: number;
}
interface Order {
  id: number;
  limit: number;
  lines: Line[];
  card?: { last4: string } | null;
  notes: Record<string, string>;
}

ratify(of<unknown>(), (r) => {
  r.requiredKeys(['id', 'lines']);
  r.choiceOf(1, ['card', 'iban'], (r) => {
    r.givenKey('card', { last4: /^\d{4}$/, expiry: (text) => text.length === 5 });
  });
  r.requiredKey('lines', (r) => {
    r.each((r) => {
      if (r.value.qty > r.root.limit) r.validationError('is over the limit', 'qty');
    });
  });
  r.isA(String, (r) => typeOf(r.value).is<string>());
  r.isA(Object, (r) => void r.value.anything.at.all);
  r.conformsTo({ role: ['a', 'b'] }, (r) => typeOf(r.value).is<{ role: 'a' | 'b' }>());
});

ratify(JSON.parse('{}'), (r) => {
  r.requiredKey('lines', (r) => {
    r.each((r) => {
      if (r.value.qty > r.root.limit) r.validationError('is over the limit', 'qty');
    });
  });
  r.isA(Date, (r) => typeOf(r.value).is<Date>());
});

const inStock: Block<Line> = (r) => typeOf(r.value).is<Line>();
const hasId = (r: Scope) => r.requiredKey('id', Number);

ratify(of<Order>(), (r) => {
  typeOf(r.value).is<Order>();
  r.choiceOf(1, ['card', 'iban'], hasId);
  r.givenKey('card', (r) => typeOf(r.value).is<{ last4: string } | null>());
  r.givenKey('undeclared', (r) => void r.value.anything);
  r.requiredKey('notes', (r) => r.givenKey('a', (r) => typeOf(r.value).is<string>()));
  r.requiredKey('lines', (r) => {
    r.each(inStock, { name: 'line' });
    r.isNotEmpty(undefined, { skip: true });
    r.each((r) => {
      typeOf(r.value).is<Line>();
      typeOf(r.root).is<Order>();
      // @ts-expect-error
      r.value.quantity;
    });
  });
  // @ts-expect-error
  r.isEmpty(undefined, { unwrap: true });
  // @ts-expect-error
  r.requiredKeys('id');
});

ratify(of<{ a: number } | { b: string }>(), (r) => r.givenKey('b', (r) => typeOf(r.value).is<string>()));
ratify(of<Order>(), { id: (id) => id > 0, lines: rules((r) => r.minLength(r.parent.limit)) });
rules<Line>((r) => typeOf(r.value).is<Line>());
rules((r: Scope<Line>) => typeOf(r.value).is<Line>());
rules(inStock);
ratify(of<unknown>(), inStock);
ratify(JSON.parse('{}'), inStock);
ratify(of<Order>(), hasId);
