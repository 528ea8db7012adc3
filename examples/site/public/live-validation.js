// Asks the form's own route about each field that the visitor changes, in Laravel Precognition's protocol.
// The form works without this script.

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
  // Offline there is no verdict. Submitting the form checks everything again.
  const message = await ask(form, input, controller.signal).catch(() => undefined);
  if (!controller.signal.aborted) show(form, input, message);
}

/** The field's message: `''` where it passes, and `undefined` where the server does not say. */
async function ask(form, input, signal) {
  const response = await fetch(form.action, {
    method: 'POST',
    headers: { Accept: 'application/json', Precognition: 'true', 'Precognition-Validate-Only': input.name },
    body: new URLSearchParams(new FormData(form)),
    signal,
  });
  if (response.status === 204) return '';
  return response.status === 422 ? (await response.json()).errors[input.name]?.[0] : undefined;
}

function show(form, input, message) {
  form.querySelector(`[id$="-${input.name}-error"]`).textContent = message ?? '';
  input.setAttribute('aria-invalid', String(Boolean(message)));
  input.classList.toggle('valid', message === '');
}
