import { defineRules, FormRequest, partial, Rule, Validator, validate } from '@formrequest/koa';
import { presence } from './database.js';

Validator.configure({ presence });

const id = 'from:route|required|integer|min:1';
const email = ['required', 'to_lower', 'email'] as const;

const address = Rule.object({
  street: 'required|string|max:120',
  city: 'required|string|max:80',
  country: 'required|in:DE,US',
  state: 'nullable|required_if:country,US|string|size:2',
});

const customer = defineRules({
  name: 'required|string|max:80',
  email: [...email, 'unique:customers'],
  status: 'default:active|in:active,blocked,closed',
  billing: ['required', address],
  shipping: ['nullable', address],
  payment: ['required', Rule.union('type', { card: { token: 'required|string' }, bank: { iban: 'required|string' } })],
});

class UpdateCustomer extends FormRequest {
  rules() {
    const unique = Rule.unique('customers').ignore(this.route('id'));
    return defineRules({ id, ...partial({ ...customer, email: [...email, unique] }) });
  }
}

/** The query of `GET /customers`. */
export const list = validate({
  page: 'default:1|integer|between:1,10000',
  per_page: 'default:20|integer|between:1,100',
  sort: 'default:name|in:name,created',
  status: ['split', Rule.list('in:active,blocked,closed')],
});
/** The id of `GET /customers/:id`. */
export const show = validate({ id });
/** The body of `POST /customers`. */
export const create = validate(customer);
/** The id and body of `PATCH /customers/:id`. */
export const update = validate(UpdateCustomer);
