// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
// Workloads as apps write them: text from forms and queries, casts, dates, conditions, builders and custom messages.
// Each has rules (a fresh object on each call), the zod schema that does the same job, and a pool of distinct inputs.
// `output` names the method whose result is the product; `wrong` marks a pool that must fail. `sentAs` is for input that is no JSON.
const range = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const pool = (make, size = 32) => JSON.parse(JSON.stringify(range(size, make)));
const two = (n) => String(n).padStart(2, '0');
const day = (i) => `20${30 + (i % 9)}-${two(1 + (i % 12))}-${two(1 + (i % 27))}`;
const uuid = (i) => `3f2b8c1e-9d4a-4b6f-8a1c-${String(i * 7919).padStart(12, '0')}`;

const signUpRules = ({ Rule, Password }) => ({
  name: ['required', 'string', 'max:120'],
  email: ['required', 'email', 'max:255'],
  password: ['required', 'confirmed', Password.min(8).letters().numbers()],
  plan: ['required', Rule.in(['free', 'pro', 'team'])],
  birthday: ['nullable', 'date', 'before:today'],
  seats: ['required', 'integer', 'between:1,500'],
  terms: ['accepted'],
});
const signUpSchema = (z) =>
  z
    .object({
      name: z.string().min(1).max(120),
      email: z.email().max(255),
      password: z.string().min(8).regex(/\p{L}/u).regex(/\p{N}/u),
      password_confirmation: z.string(),
      plan: z.enum(['free', 'pro', 'team']),
      birthday: z.coerce
        .date()
        .refine((date) => date < Date.now())
        .nullish(),
      seats: z.coerce.number().int().min(1).max(500),
      terms: z.stringbool(),
    })
    .refine((form) => form.password === form.password_confirmation);
const signUp = (i) => ({
  name: `Ada ${i}`,
  email: `ada${i}@example.com`,
  password: `horse-${i * 104729}x`,
  password_confirmation: `horse-${i * 104729}x`,
  plan: 'pro',
  birthday: `19${60 + i}-03-${two(1 + (i % 28))}`,
  seats: `${1 + i}`,
  terms: 'on',
});

const block = (i) =>
  [
    { type: 'text', body: `Paragraph ${i}` },
    { type: 'link', href: `https://example.com/${i}` },
    { type: 'gap', lines: 1 + (i % 5) },
  ][i % 3];
const blockSchema = (z) =>
  z.object({
    blocks: z
      .array(
        z.discriminatedUnion('type', [
          z.object({ type: z.literal('text'), body: z.string().min(1).max(500) }),
          z.object({ type: z.literal('link'), href: z.url() }),
          z.object({ type: z.literal('gap'), lines: z.int().min(1).max(9) }),
        ]),
      )
      .min(1),
  });
const blocks = pool((i) => ({ blocks: range(100, (j) => block(i + j)) }), 8);
const BLOCK_RULES = {
  text: { body: 'required|string|max:500' },
  link: { href: 'required|url' },
  gap: { lines: 'required|integer|between:1,9' },
};

const bookingRules = () => ({
  rows: 'required|list',
  'rows.*.id': 'required|uuid|distinct',
  'rows.*.from': 'required|date',
  'rows.*.to': 'required|date|after:rows.*.from',
  'rows.*.guests': 'required|integer|min:1',
});
const bookingSchema = (z) =>
  z.object({
    rows: z
      .array(
        z
          .object({ id: z.uuid(), from: z.coerce.date(), to: z.coerce.date(), guests: z.int().min(1) })
          .refine((row) => row.to > row.from),
      )
      .min(1)
      .refine((rows) => new Set(rows.map((row) => row.id)).size === rows.length),
  });
const booking = (i, j) => ({
  id: uuid(j + 1),
  from: `${day(i + j)}T10:00:00Z`,
  to: `${day(i + j)}T12:30:00Z`,
  guests: 1 + (j % 4),
});

const STATUS = { Draft: 'draft', Live: 'live', Gone: 'gone' };

const ADDRESS_RULES = {
  street: 'required|string|max:200',
  city: 'required|string|max:100',
  country: 'required|in:DE,US',
};
const address = (i) => ({ street: `${i} Long Street`, city: 'Bonn', country: 'DE' });

export const everyday = {
  query: {
    sentAs: 'query',
    output: 'typed',
    rules: () => ({
      page: 'integer|min:1',
      per_page: 'integer|between:1,100',
      sort: 'in:name,created,price',
      q: 'nullable|string|max:100',
      in_stock: 'boolean',
      since: 'date_format:Y-m-d',
    }),
    zod: (z) =>
      z
        .object({
          page: z.coerce.number().int().min(1),
          per_page: z.coerce.number().int().min(1).max(100),
          sort: z.enum(['name', 'created', 'price']),
          q: z.string().max(100).nullable(),
          in_stock: z.stringbool(),
          since: z.iso.date(),
        })
        .partial(),
    pool: pool((i) => ({
      page: `${1 + i}`,
      per_page: '25',
      sort: 'price',
      q: `lamp ${i}`,
      in_stock: '1',
      since: day(i),
    })),
  },
  form: { sentAs: 'form', output: 'typed', rules: signUpRules, zod: signUpSchema, pool: pool(signUp) },
  'form-invalid': {
    sentAs: 'form',
    output: 'typed',
    wrong: true,
    rules: signUpRules,
    zod: signUpSchema,
    messages: () => ({ 'email.email': 'We need a real address.', 'seats.between': 'Choose from :min to :max seats.' }),
    attributes: () => ({ plan: 'price plan', birthday: 'date of birth' }),
    pool: pool((i) => ({ ...signUp(i), email: `ada${i}`, plan: 'gold', seats: '900' })),
  },
  checkout: {
    output: 'validated',
    rules: () => ({
      cart: 'required|uuid',
      method: 'required|in:card,invoice',
      coupon: 'sometimes|string|max:20',
      card_token: 'exclude_unless:method,card|required|string|max:60',
      vat_number: 'exclude_unless:method,invoice|required|string|max:20',
      'address.street': 'required|string|max:200',
      'address.city': 'required|string|max:100',
      'address.country': 'required|string|size:2',
    }),
    zod(z) {
      const common = {
        cart: z.uuid(),
        coupon: z.string().max(20).optional(),
        address: z.object({
          street: z.string().min(1).max(200),
          city: z.string().min(1).max(100),
          country: z.string().length(2),
        }),
      };
      return z.discriminatedUnion('method', [
        z.object({ ...common, method: z.literal('card'), card_token: z.string().min(1).max(60) }),
        z.object({ ...common, method: z.literal('invoice'), vat_number: z.string().min(1).max(20) }),
      ]);
    },
    pool: pool((i) => ({
      cart: uuid(i),
      ...(i % 2 ? { method: 'card', card_token: `tok_${i}` } : { method: 'invoice', vat_number: `DE${i}` }),
      address: { street: `${i} Long Street`, city: 'Oslo', country: 'NO' },
    })),
  },
  'bookings-100': {
    output: 'typed',
    rules: bookingRules,
    zod: bookingSchema,
    pool: pool((i) => ({ rows: range(100, (j) => booking(i, j)) }), 8),
  },
  'blocks-100, exclude': {
    output: 'validated',
    rules: () => ({
      blocks: 'required|list',
      'blocks.*.type': 'required|in:text,link,gap',
      'blocks.*.body': 'exclude_unless:blocks.*.type,text|required|string|max:500',
      'blocks.*.href': 'exclude_unless:blocks.*.type,link|required|url',
      'blocks.*.lines': 'exclude_unless:blocks.*.type,gap|required|integer|between:1,9',
    }),
    zod: blockSchema,
    pool: blocks,
  },
  'blocks-100, forEach': {
    output: 'validated',
    rules: ({ Rule }) => ({
      blocks: 'required|list',
      'blocks.*': Rule.forEach((item) => ({ type: 'required|in:text,link,gap', ...BLOCK_RULES[item?.type] })),
    }),
    zod: blockSchema,
    pool: blocks,
  },
  'blocks-100, Rule.union': {
    output: 'validated',
    rules: ({ Rule }) => ({ blocks: ['required', Rule.list(Rule.union('type', BLOCK_RULES))] }),
    zod: blockSchema,
    pool: blocks,
  },
  'list query with defaults': {
    sentAs: 'query',
    output: 'typed',
    rules: () => ({
      page: 'default:1|integer|min:1',
      per_page: 'default:20|integer|between:1,100',
      sort: 'default:name|in:name,created',
      q: 'nullable|to_lower|string|max:100',
      status: 'split|list',
      'status.*': 'in:active,blocked',
    }),
    zod: (z) =>
      z.object({
        page: z.coerce.number().int().min(1).default(1),
        per_page: z.coerce.number().int().min(1).max(100).default(20),
        sort: z.enum(['name', 'created']).default('name'),
        q: z.string().toLowerCase().max(100).nullish(),
        status: z
          .string()
          .transform((text) => text.split(',').map((item) => item.trim()))
          .pipe(z.array(z.enum(['active', 'blocked'])))
          .optional(),
      }),
    pool: pool(
      (i) =>
        [
          {},
          { page: `${1 + i}` },
          { q: `Lamp ${i}`, sort: 'created' },
          { page: '2', per_page: '50', status: 'active,blocked' },
        ][i % 4],
    ),
  },
  'customer, Rule.object': {
    output: 'typed',
    rules: ({ Rule }) => ({
      name: 'required|string|max:80',
      email: 'required|to_lower|email',
      billing: ['required', Rule.object(ADDRESS_RULES)],
      shipping: ['nullable', Rule.object(ADDRESS_RULES)],
      payment: [
        'required',
        Rule.union('type', { card: { token: 'required|string' }, bank: { iban: 'required|string' } }),
      ],
    }),
    zod(z) {
      const address = z.object({
        street: z.string().min(1).max(200),
        city: z.string().min(1).max(100),
        country: z.enum(['DE', 'US']),
      });
      return z.object({
        name: z.string().min(1).max(80),
        email: z.string().toLowerCase().pipe(z.email()),
        billing: address,
        shipping: address.nullish(),
        payment: z.discriminatedUnion('type', [
          z.object({ type: z.literal('card'), token: z.string().min(1) }),
          z.object({ type: z.literal('bank'), iban: z.string().min(1) }),
        ]),
      });
    },
    pool: pool((i) => ({
      name: `Ada ${i}`,
      email: `Ada${i}@example.com`,
      billing: address(i),
      ...(i % 2 && { shipping: address(i + 1) }),
      payment: i % 3 ? { type: 'card', token: `tok_${i}` } : { type: 'bank', iban: `DE${i}` },
    })),
  },
  'price filter': {
    sentAs: 'query',
    output: 'typed',
    rules: () => ({
      min: 'numeric|min:0',
      max: 'numeric|gte:min',
      sale: 'boolean',
      currency: 'required|string|size:3',
    }),
    zod: (z) =>
      z
        .object({
          min: z.coerce.number().min(0).optional(),
          max: z.coerce.number().optional(),
          sale: z.stringbool().optional(),
          currency: z.string().length(3),
        })
        .refine(({ min, max }) => max >= min),
    pool: pool((i) => ({ min: `${i}.50`, max: `${100 + i}.99`, sale: `${i % 2}`, currency: 'EUR' })),
  },
  'tags, distinct': {
    output: 'validated',
    rules: () => ({ tags: 'required|array|max:20', 'tags.*': 'string|distinct:ignore_case|max:20' }),
    zod: (z) =>
      z.object({
        tags: z
          .array(z.string().max(20))
          .min(1)
          .max(20)
          .refine((tags) => new Set(tags.map((tag) => tag.toLowerCase())).size === tags.length),
      }),
    pool: pool((i) => ({ tags: range(6, (j) => `Tag ${i}-${j}`) })),
  },
  'a builder on every field': {
    output: 'typed',
    rules: ({ Rule }) => ({
      title: ['required', Rule.string().min(3).max(120)],
      price: ['required', Rule.numeric().min(0).max(9999)],
      status: ['required', Rule.enum(STATUS)],
      contact: ['nullable', Rule.email()],
      starts: ['required', Rule.date().afterToday()],
    }),
    zod: (z) =>
      z.object({
        title: z.string().min(3).max(120),
        price: z.coerce.number().min(0).max(9999),
        status: z.enum(STATUS),
        contact: z.email().nullish(),
        starts: z.coerce.date().refine((date) => date > Date.now()),
      }),
    pool: pool((i) => ({
      title: `Lamp ${i}`,
      price: `${i}.25`,
      status: 'live',
      contact: `ada${i}@example.com`,
      starts: day(i),
    })),
  },
  'bookings-100, 10 wrong': {
    output: 'typed',
    wrong: true,
    rules: bookingRules,
    zod: bookingSchema,
    messages: () => ({ 'rows.*.guests.min': 'Booking :position needs a guest.' }),
    pool: pool((i) => ({ rows: range(100, (j) => ({ ...booking(i, j), ...(j % 10 === i && { guests: 0 }) })) }), 8),
  },
};
