import { parseWith, schemas } from './zod-schemas.mjs';

export const create = (schema) => parseWith(schemas[schema]);
