export const defaultValues = {
  email: '',
  password: '',
  password_confirmation: '',
  age: '',
  born: '',
  terms: false,
  news: false,
  address: { city: '' },
  guests: [{ name: '' }, { name: '' }],
};

/** The names of the text boxes, with dots. */
export const TEXTS = [
  'email',
  'password',
  'password_confirmation',
  'age',
  'born',
  'address.city',
  'guests.0.name',
  'guests.1.name',
] as const;

/** Posts the values, and gives the errors of a 422. The title shows any other answer. */
export async function send(values: unknown): Promise<[field: string, messages: string[]][]> {
  const headers = { 'Content-Type': 'application/json', Accept: 'application/json' };
  const response = await fetch('/sign-up', { method: 'POST', headers, body: JSON.stringify(values) });
  if (response.status === 422) return Object.entries((await response.json()).errors);
  document.title = String(response.status);
  return [];
}
