import { assertConforms } from '@ratify/core';
import { openApi } from '../../src/index';
import { answer, measure, ref, returning } from './measure';

const object = (...keys) => ({ type: 'object', properties: Object.fromEntries(keys.map((key) => [key, {}])) });

const schemas = {
  Order: {
    properties: {
      id: {},
      note: {},
      status: { enum: ['open', 'paid', 'refunded'] },
      payment: { oneOf: [ref('Card'), { type: 'string' }] },
      shipping: { properties: { to: ref('Address') } },
      lines: { type: 'array', items: object('sku', 'count') },
    },
  },
  Card: object('brand', 'last4'),
  Address: object('street', 'city', 'country'),
  User: { properties: { ...object('id', 'name', 'bio', 'email', 'phone', 'age').properties, home: ref('Address') } },
};

/** One plain order has been checked, and no user. */
export const measuredShop = () =>
  measure(() => {
    const paths = { '/orders/{id}': returning(ref('Order')), '/users': returning({ items: ref('User') }) };
    const api = openApi({ openapi: '3.1.0', info: { title: 'Shop' }, paths, components: { schemas } });
    assertConforms(answer('/orders/1', { id: 1, status: 'open', payment: 'cash', lines: [] }), api);
  });

/** A schema, a property and a value that all have this name. */
export const oddlyNamed = (name) =>
  measure(() => {
    const schema = { properties: { [name]: {}, side: { enum: [1, name] } } };
    const api = openApi({
      openapi: '3.1.0',
      paths: { '/': returning(schema) },
      components: { schemas: { [name]: schema } },
    });
    assertConforms(answer('/', { side: 1 }), api);
  });
