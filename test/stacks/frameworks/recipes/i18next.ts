import { de } from '@formrequest/core/locales/de';
import { FormRequest, ValidatorFactory, validate } from '@formrequest/express';
import express from 'express';
import type { i18n } from 'i18next';
import { handle } from 'i18next-http-middleware';

const factory = new ValidatorFactory({ translations: { de } });

abstract class AppRequest extends FormRequest {
  factory = factory;

  locale() {
    return this.req.i18n.resolvedLanguage;
  }
}

class SignUp extends AppRequest {
  rules() {
    return { name: 'required|string', age: 'required|integer|min:18' } as const;
  }

  attributes() {
    return { name: this.req.t('fields.name') };
  }

  messages() {
    return { 'age.min': this.req.t('errors.tooYoung') }; // "You must be :min or older."
  }
}

export function createApp(i18next: i18n) {
  const app = express().use(handle(i18next), express.json());
  return app.post('/users', validate(SignUp), (req, res) => {
    res.json(SignUp.from(req).validated());
  });
}
