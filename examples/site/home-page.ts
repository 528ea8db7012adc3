import type { FlashLocals } from '@formrequest/express';
import { SignUpRequest } from '../requests/sign-up-request.js';
import { FormFields } from './form-fields.js';
import { type Html, html } from './html.js';

/** What the site remembers about a visitor. */
export interface Visitor {
  member?: string;
  subscriber?: string;
  /** A `data:` URL. */
  photo?: string;
}

/** The site's one page. Its forms are `novalidate`, so that every message comes from the server's rules. */
export function homePage({ errors, old }: FlashLocals, visitor: Visitor): Html {
  const failed = errors.any() || errors.hasBag('newsletter');
  return html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${failed && 'Error: '}FormRequest example</title>
  <link rel="icon" href="/icon.svg">
  <link rel="stylesheet" href="/style.css">
  <script type="module" src="/live-validation.js"></script>
</head>
<body>
  <main>
    ${introduction()}
    ${signUp(new FormFields('sign-up', errors, old), visitor)}
    ${newsletter(new FormFields('newsletter', errors.getBag('newsletter'), old), visitor)}
    ${photo(new FormFields('photo', errors, old), visitor)}
  </main>
</body>
</html>`;
}

function introduction(): Html {
  const lines = Object.entries(new SignUpRequest().rules()).map(
    ([field, rules]) => html`      ${field}: <span class="text">'${rules}'</span>,\n`,
  );
  return html`<header class="introduction">
    <p class="brand"><img src="/icon.svg" alt="" width="28" height="28">FormRequest</p>
    <h1>Write the rules once.</h1>
    <p>This class checks each field as you leave it, guards the route, and brings your input back when something is wrong.</p>
    <pre><code><b>class</b> SignUpRequest <b>extends</b> AppRequest {
  precognitive = <b>true</b>;

  rules() {
    <b>return</b> {
${lines}    } <b>as const</b>;
  }
}</code></pre>
  </header>`;
}

function signUp(fields: FormFields, { member }: Visitor): Html {
  return html`<section class="card" id="sign-up" aria-labelledby="sign-up-title">
    <h2 id="sign-up-title">Create an account</h2>
    <p class="hint">Try <code>ada@example.com</code>, which is taken.</p>
    ${member && html`<p class="done" role="status">Welcome, ${member}. Your account is ready.</p>`}
    <form method="post" action="/sign-up" novalidate data-live>
      ${fields.input('name', 'Name', html`autocomplete="name"`)}
      ${fields.input('email', 'Email', html`type="email" autocomplete="email"`)}
      ${fields.input('password', 'Password', html`type="password" autocomplete="new-password"`)}
      ${fields.choice('plan', 'Plan', { free: 'Free', pro: 'Pro', team: 'Team' })}
      ${fields.checkbox('terms', 'I accept the terms')}
      <button>Create account</button>
    </form>
  </section>`;
}

function newsletter(fields: FormFields, { subscriber }: Visitor): Html {
  return html`<section class="card" id="newsletter" aria-labelledby="newsletter-title">
    <h2 id="newsletter-title">Newsletter</h2>
    <p class="hint">A second <code>email</code> field, with its own error bag.</p>
    ${subscriber && html`<p class="done" role="status">${subscriber} is on the list.</p>`}
    <form method="post" action="/newsletter" novalidate>
      ${fields.input('email', 'Email for the newsletter', html`type="email" autocomplete="email"`)}
      <button class="quiet">Subscribe</button>
    </form>
  </section>`;
}

function photo(fields: FormFields, visitor: Visitor): Html {
  return html`<section class="card" id="photo" aria-labelledby="photo-title">
    <h2 id="photo-title">Profile photo</h2>
    <p class="hint">An image of at least 80 × 80 pixels, up to 500 KB.</p>
    ${visitor.photo && html`<p class="done" role="status"><img src="${visitor.photo}" alt="Your upload">Photo saved.</p>`}
    <form method="post" action="/photo" enctype="multipart/form-data" novalidate>
      ${fields.input('photo', 'Photo', html`type="file" accept="image/*"`)}
      <button class="quiet">Upload</button>
    </form>
  </section>`;
}
