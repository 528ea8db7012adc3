import { randomUUID } from 'node:crypto';
import type { FlashLocals } from '@formrequest/express';
import { PHOTO_TYPES } from '../requests/photo-request.js';
import { signUpRules } from '../requests/sign-up-rules.js';
import { FormFields } from './form-fields.js';
import { type Html, html } from './html.js';

/** What the site remembers about a visitor. */
export interface Visitor {
  /** The news that a form was accepted, which is shown once. */
  done?: { form: string; message: string };
  /** A `data:` URL. */
  photo?: string;
}

/**
 * The site's one page. Its forms are `novalidate`, so that every message comes from the rules. After a form is sent,
 * `autofocus` brings its answer into view. No redirect names a `#fragment`, which would turn that off.
 */
export function homePage({ errors, old }: FlashLocals, visitor: Visitor): Html {
  const failed = errors.any() || errors.hasBag('newsletter');
  // A refusal that comes before the news was seen takes its place.
  const done = failed ? undefined : visitor.done;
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
    ${signUp(new FormFields('sign-up', errors, old), done)}
    ${newsletter(new FormFields('newsletter', errors.getBag('newsletter'), old), done)}
    ${photo(new FormFields('photo', errors, old), done, visitor.photo)}
  </main>
</body>
</html>`;
}

function introduction(): Html {
  const lines = Object.entries(signUpRules).map(
    ([field, rules]) => html`  ${field}: <span class="text">'${[rules].flat().join('|')}'</span>,\n`,
  );
  return html`<header class="introduction">
    <p class="brand"><img src="/icon.svg" alt="" width="28" height="28">FormRequest</p>
    <h1>Write the rules once.</h1>
    <p>These rules check each field in your browser, guard the route, and bring your input back when something is wrong.</p>
    <pre><code><b>const</b> signUpRules = defineRules({
${lines}});

<b>class</b> SignUpRequest <b>extends</b> AppRequest {
  precognitive = <b>true</b>;
  rules() { <i>/* those, and a unique email */</i> }
}</code></pre>
  </header>`;
}

function signUp(fields: FormFields, done: Visitor['done']): Html {
  return html`<section class="card" id="sign-up" aria-labelledby="sign-up-title">
    <h2 id="sign-up-title">Create an account</h2>
    <p class="hint">Try <code>ada@example.com</code>, which is taken.</p>
    ${banner('sign-up', done)}${fields.formError()}
    <form method="post" action="/sign-up" novalidate data-live>
      <input type="hidden" name="submission" value="${randomUUID()}">
      ${fields.input('name', 'Name', html`autocomplete="name"`)}
      ${fields.input('email', 'Email', html`type="email" autocomplete="email"`)}
      ${fields.input('password', 'Password', html`type="password" autocomplete="new-password"`)}
      ${fields.choice('plan', 'Plan', { free: 'Free', pro: 'Pro', team: 'Team' })}
      ${fields.checkbox('terms', 'I accept the terms')}
      <button>Create account</button>
    </form>
  </section>`;
}

function newsletter(fields: FormFields, done: Visitor['done']): Html {
  return html`<section class="card" id="newsletter" aria-labelledby="newsletter-title">
    <h2 id="newsletter-title">Newsletter</h2>
    <p class="hint">A second <code>email</code> field, with its own error bag.</p>
    ${banner('newsletter', done)}${fields.formError()}
    <form method="post" action="/newsletter" novalidate>
      ${fields.input('email', 'Email for the newsletter', html`type="email" autocomplete="email"`)}
      <button class="quiet">Subscribe</button>
    </form>
  </section>`;
}

function photo(fields: FormFields, done: Visitor['done'], saved: string | undefined): Html {
  return html`<section class="card" id="photo" aria-labelledby="photo-title">
    <h2 id="photo-title">Profile photo</h2>
    <p class="hint">JPEG, PNG, GIF, WebP or AVIF, of at least 80 × 80 pixels and up to 500&nbsp;KB.</p>
    ${banner('photo', done)}
    ${saved && html`<img class="photo" src="${saved}" alt="Your upload">`}
    <form method="post" action="/photo" enctype="multipart/form-data" novalidate>
      ${fields.input('photo', 'Photo', html`type="file" accept="${PHOTO_TYPES}"`)}
      <button class="quiet">Upload</button>
    </form>
  </section>`;
}

function banner(form: string, done: Visitor['done']): Html | false {
  return done?.form === form && html`<p class="done" role="status" tabindex="-1" autofocus>${done.message}</p>`;
}
