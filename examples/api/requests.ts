import { FormRequest, partial, problemDetails, Rule, sqlPresence, Validator, validate } from '@formrequest/koa';
import { database } from './database.js';
import { isSigned } from './signature.js';
import { type Category, findArticle, isFree } from './store.js';

const presence = sqlPresence({ dialect: 'sqlite', query: (sql, parameters) => database.all(sql, parameters) });
Validator.configure({ presence, errorFormat: problemDetails() });

class Signed extends FormRequest {
  authorize = () => isSigned(this.ctx);
}

const event = Rule.union('type', {
  'order.paid': Rule.object({ id: 'required|string', amount: 'required|integer:strict|min:0' }, { unknown: 'keep' }),
  'order.noted': Rule.object({ id: 'required|string', note: 'present|string' }, { unknown: 'keep' }),
});

const product = Rule.object({
  sku: 'required|string|max:20|distinct:strict',
  price: 'required|integer:strict|min:0',
  category_id: 'required|integer:strict|exists:categories,id',
});

const article = Rule.object({
  title: 'required|string|max:80',
  summary: 'nullable|string|max:200',
  markdown: 'verbatim|string|max:10000',
});

class UpdateArticle extends FormRequest {
  article = this.routeModel('id', findArticle, 'integer');
  rules = () => partial(article);
}

const category = Rule.lazy<Category>(() =>
  Rule.object({ name: 'required|string|max:40|distinct:strict', children: Rule.list(category) }),
).meta({ id: 'NewCategory' });

const stay = Rule.object({
  room_id: 'required|integer:strict|exists:rooms,id',
  arrival: 'required|date_format:Y-m-d',
  departure: 'required|date_format:Y-m-d|after:arrival',
}).refine(isFree, { field: 'room_id', message: 'That room is taken on those days.' });

/** A signed event, with its text and its unknown keys as they were sent. */
export const webhook = validate(Rule.field('verbatim', event), { inputFrom: 'body', request: Signed });
/** The query of a bulk import. */
export const dryRun = validate({ dry: 'default:0|boolean' }, { inputFrom: 'query' });
/** The body of a bulk import, which is a list. */
export const products = validate(Rule.field('between:1,100', Rule.list(product)));
/** A stored article, and the fields to change in it. */
export const changes = validate(UpdateArticle, { inputFrom: 'body' });
/** A tree in which no two siblings have one name. */
export const tree = validate(category, { inputFrom: 'body' });
/** A stay in a room that is free. */
export const booking = validate(stay, { inputFrom: 'body' });
