// Classes with private members match only if CommonJS and ES modules see the same declarations.
import type { Validator } from '@formrequest/core';
import { validate } from '@formrequest/express';
import { PostRequest, validator } from './typed.cjs';

validate(PostRequest);
validator satisfies Validator;
