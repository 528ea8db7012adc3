// Asks the form's own route about each field that the visitor changes, in Laravel Precognition's protocol.
// The form works without this script.

const pending = new Map();

for (const form of document.querySelectorAll('form[data-live]')) {
  form.addEventListener('change', ({ target }) => check(form, target));
}

async function check(form, input) {
  pending.get(input)?.abort();
  pending.set(input, new AbortController());
  try {
    const response = await fetch(form.action, {
      method: 'POST',
      headers: { Accept: 'application/json', Precognition: 'true', 'Precognition-Validate-Only': input.name },
      body: new URLSearchParams(new FormData(form)),
      signal: pending.get(input).signal,
    });
    if (response.status === 204) show(form, input, '');
    if (response.status === 422) show(form, input, (await response.json()).errors[input.name]?.[0] ?? '');
  } catch {
    // A newer check took over, or the network is down. Submitting the form checks everything again.
  }
}

function show(form, input, message) {
  form.querySelector(`[id$="-${input.name}-error"]`).textContent = message;
  input.setAttribute('aria-invalid', String(message !== ''));
  input.classList.toggle('valid', message === '');
}
