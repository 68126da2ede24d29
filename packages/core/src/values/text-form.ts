import { isError, isPlain, isRootPrototype } from './kind';
import { isOrmRow } from './orm-row';
import { unlessThrown } from './unless-thrown';

/** The text that an instance's class gives it, if the class has a `toString` of its own. */
export function ownText(instance: object): string | undefined {
  if (isPlain(instance) || isError(instance) || isOrmRow(instance) || !hasMethod(instance, 'toString'))
    return undefined;
  const text: unknown = unlessThrown(() => instance.toString());
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

/**
 * The text of an instance that stands for one value, such as a decimal, a date or an id. `undefined` for an ordinary
 * object with public fields, even if it has a `toString` for logging.
 */
export function scalarText(instance: object): string | undefined {
  const isScalar = '_bsontype' in instance || Object.keys(instance).length === 0;
  const hasJson = hasMethod(instance, 'toJSON');
  const text = isScalar || hasJson ? ownText(instance) : undefined;
  if (text === undefined || !hasJson) return text;
  return unlessThrown(() => {
    // A date library's `toString` drops the milliseconds, or depends on the time zone. An invalid date gives `null`.
    const json = (instance as { toJSON(): unknown }).toJSON();
    return typeof json === 'string' ? json : isScalar || json === null ? text : undefined;
  });
}

function hasMethod(instance: object, name: string): boolean {
  for (let link = Object.getPrototypeOf(instance); link && !isRootPrototype(link); link = Object.getPrototypeOf(link)) {
    if (typeof Object.getOwnPropertyDescriptor(link, name)?.value === 'function') return true;
  }
  return false;
}
