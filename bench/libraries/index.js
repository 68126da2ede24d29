import * as Ajv from './ajv.js';
import * as ArkType from './arktype.js';
import * as Ratify from './ratify.js';
import * as TypeBox from './typebox.js';
import * as Valibot from './valibot.js';
import * as Zod from './zod.js';

export const LIBRARIES = Object.entries({ Ratify, Ajv, TypeBox, Zod, Valibot, ArkType });
