import { FormRequest, ValidatorFactory } from '@formrequest/core';
import { presence } from '../users.js';

const factory = new ValidatorFactory({ presence });

/** The settings that all requests share. It extends core's class, so its subclasses run on Express and on Koa. */
export abstract class AppRequest extends FormRequest {
  factory = factory;
}
