import { defineRules } from '@formrequest/core';

/** The sign-up rules that need no server. This module imports nothing else, so that the page can load it too. */
export const signUpRules = defineRules({
  name: 'required|string|max:80',
  email: ['required', 'to_lower', 'email', 'max:254'],
  password: 'required|string|min:8|max:200',
  plan: 'required|in:free,pro,team',
  terms: 'accepted',
});

/** The messages that go with them. */
export const signUpMessages = { 'terms.accepted': 'Please accept the terms to go on.' };
