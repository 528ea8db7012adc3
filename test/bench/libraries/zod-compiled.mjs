import { z } from 'zod';
import { parseWith, schemas } from './zod-schemas.mjs';

export const create = (schema) => parseWith(z.compile(schemas[schema], { strict: true }));
