import { of, typeOf } from './exactly';

// @ts-expect-error
typeOf(JSON.parse('1')).is<number>();
// @ts-expect-error
typeOf(JSON.parse('1')).is<unknown>();
// @ts-expect-error
typeOf({ deep: [JSON.parse('1')] }).is<{ deep: unknown[] }>();
// @ts-expect-error
typeOf(of<never>()).is<number>();
// @ts-expect-error
typeOf(of<{ readonly a: 1 }>()).is<{ a: 1 }>();
// @ts-expect-error
typeOf(of<{ a: 1 } & { b: 2 }>()).is<{ a: 1; b: 2 }>();
