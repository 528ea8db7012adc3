import { defineRules, Rule } from '@formrequest/core';
import { ADDRESS_TAKEN } from '../users.js';
import { AppRequest } from './app-request.js';
import { signUpMessages, signUpRules } from './sign-up-rules.js';

/** A new account. */
export class SignUpRequest extends AppRequest {
  precognitive = true;
  // An "é" can be typed as one character or as two.
  normalizeText = true;

  rules() {
    // A double click sends one form twice, and the second request must not find the address taken by the first.
    const unique = Rule.unique('users').ignore(this.string('submission') || null, 'submission');
    return defineRules({ ...signUpRules, email: [...signUpRules.email, unique], submission: 'nullable|uuid' });
  }

  messages() {
    return { ...signUpMessages, 'email.unique': ADDRESS_TAKEN };
  }
}
