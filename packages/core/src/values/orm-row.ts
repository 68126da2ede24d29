import { isObject, isPlain } from './kind';

/** What to call the value if it is an ORM's row. Such a row's own keys are the ORM's internals, and not the data. */
export function ormRowName(value: unknown): string | undefined {
  if (!isObject(value) || !('toJSON' in value) || isPlain(value)) return undefined;
  const lists = (key: string): boolean => Object.prototype.propertyIsEnumerable.call(value, key);
  if (lists('$__') && lists('_doc')) return 'a Mongoose document';
  return lists('dataValues') && lists('_previousDataValues') ? 'a Sequelize row' : undefined;
}

/** Whether it is a Mongoose document or a Sequelize row, whose keys cannot be listed without `toJSON()`. */
export function isOrmRow(value: unknown): boolean {
  return ormRowName(value) !== undefined;
}
