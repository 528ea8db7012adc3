import { defineRules, Password, Rule } from 'formrequest';

/** What the server and both pages share. */
export const signUp = defineRules({
  email: ['required', 'email', Rule.unique('users')],
  password: ['required', 'confirmed', Password.min(8)],
  age: 'required|integer|min:18',
  born: 'nullable|date|before:2020-01-01',
  terms: 'accepted',
  news: 'boolean',
  address: Rule.object({ city: 'required|string' }),
  guests: Rule.list(Rule.object({ name: 'required|string|exists:guests,name' })),
});
