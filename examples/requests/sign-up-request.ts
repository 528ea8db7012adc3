import { AppRequest } from './app-request.js';

/** A new account. */
export class SignUpRequest extends AppRequest {
  precognitive = true;

  rules() {
    return {
      name: 'required|string|max:80',
      email: 'required|email|unique:users,email',
      password: 'required|string|min:8|max:200',
      plan: 'required|in:free,pro,team',
      terms: 'accepted',
    } as const;
  }

  messages() {
    return {
      'email.unique': 'That address already has an account.',
      'terms.accepted': 'Please accept the terms to go on.',
    };
  }
}
