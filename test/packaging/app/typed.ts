import { Rule, Validator } from '@formrequest/core';
import { type FormValues, toFormSchema } from '@formrequest/core/form';
import { dates } from '@formrequest/core/form/dates';
import { de } from '@formrequest/core/locales/de';
import es from '@formrequest/core/locales/es';
import { coldAndWarm } from '@formrequest/core/testing';
import { FormRequest, validate } from '@formrequest/express';
import { validate as validateKoa } from '@formrequest/koa';
import express from 'express';
import Koa from 'koa';

Validator.configure({ translations: { de, es } });
es.required satisfies string;

export const validator = Validator.make({}, {});
export const passes: boolean = coldAndWarm(() => Validator.make({}, { id: 'integer' }).passes());

const booking = { day: Rule.date(), plan: [Rule.default('free'), Rule.in('free', 'pro')] } as const;
export const schema = toFormSchema(booking, { use: [dates] });
// @ts-expect-error: there is no such plan
export const values: FormValues<typeof booking> = { plan: 'team' };

export class PostRequest extends FormRequest {
  rules() {
    return { title: 'required|string', tags: 'list', 'tags.*': 'string' } as const;
  }
}

express().post('/', validate(PostRequest), (req, res) => {
  const post: { title: string; tags?: string[] } = PostRequest.from(req).validated();
  // @ts-expect-error: a title is no number
  const title: number = PostRequest.from(req).validated().title;
  res.json([post, title]);
});

new Koa().use(validateKoa({ title: 'required' }));
