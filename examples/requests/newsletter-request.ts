import { AppRequest } from './app-request.js';

/** A subscription. Its `email` shares a page with the sign-up's, so its errors have a bag of their own. */
export class NewsletterRequest extends AppRequest {
  errorBag = 'newsletter';

  rules() {
    return { email: 'required|email|max:254' } as const;
  }
}
