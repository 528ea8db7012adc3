// Runs in the browser. It checks each field that the visitor changes, by the rules that also guard the route.
// The form works without this script.
import { toFormSchema } from '@formrequest/core/form';
import { signUpMessages, signUpRules } from '../requests/sign-up-rules.js';

const schema = toFormSchema(signUpRules, { messages: signUpMessages, normalizeText: true });

/** How long typing must pause before a field that was wrong is checked again. */
const PAUSE = 200;

/** By field: what cancels the check that is waiting or under way. */
const pending = new Map();
const edited = new Set();
const corrected = new Set();

for (const form of document.querySelectorAll('form[data-live]')) {
  form.addEventListener('input', ({ target: input }) => {
    // What was said about the earlier value holds no longer.
    pending.get(input.name)?.abort();
    input.classList.remove('valid');
    form.parentElement.querySelector('.done')?.remove();
    edited.add(input);
    if (input.getAttribute('aria-invalid') === 'true') corrected.add(input);
    if (corrected.has(input)) check(form, input, PAUSE);
  });
  form.addEventListener('focusout', ({ target: input }) => {
    if (edited.delete(input)) check(form, input, 0);
  });
}

async function check(form, input, delay) {
  const controller = new AbortController();
  pending.get(input.name)?.abort();
  pending.set(input.name, controller);
  await new Promise((resolve) => setTimeout(resolve, delay));
  const { signal } = controller;
  if (signal.aborted) return;

  const values = Object.fromEntries(new FormData(form));
  const { issues = [] } = schema['~standard'].validate(values);
  const issue = issues.find(({ path }) => path[0] === input.name);
  if (issue || input.name !== 'email') return show(form, input, issue?.message ?? '');

  // Until the server answers there is no verdict, and offline there is none at all. Submitting checks everything again.
  show(form, input, undefined);
  const message = await askIfTaken(form.action, values, signal).catch(() => undefined);
  if (!signal.aborted) show(form, input, message);
}

/** Asks the form's route, in Laravel Precognition's protocol. It gives `''` for a free address, or else any message. */
async function askIfTaken(url, { email, submission }, signal) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { Accept: 'application/json', Precognition: 'true', 'Precognition-Validate-Only': 'email' },
    body: new URLSearchParams({ email, submission }),
    signal,
  });
  if (response.status === 204) return '';
  return response.status === 422 ? (await response.json()).errors.email?.[0] : undefined;
}

function show(form, input, message) {
  form.querySelector(`[id$="-${input.name}-error"]`).textContent = message ?? '';
  input.setAttribute('aria-invalid', String(Boolean(message)));
  input.classList.toggle('valid', message === '');
}
