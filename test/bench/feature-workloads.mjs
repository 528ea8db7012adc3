// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
// One workload for each feature of the rules, as a function of the number of rows. They have the form of the everyday ones.
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const item = (i) => ({ sku: `SKU-${i}`, quantity: 1 + (i % 9), note: `Note ${i}` });
const ITEM = { sku: 'required|string|max:20', quantity: 'required|integer|min:1', note: 'string|max:100' };
const dotted = (fields) => ({
  items: 'required|list',
  ...Object.fromEntries(Object.entries(fields).map(([name, rules]) => [`items.*.${name}`, rules])),
});
const DOTTED = dotted(ITEM);
const fields = (z) => ({
  sku: z.string().min(1).max(20),
  quantity: z.int().min(1),
  note: z.string().max(100).optional(),
});
const listOf = (z, row) => z.object({ items: z.array(row).min(1) });
const rows =
  (make = item) =>
  (count, turn) => ({ items: range(count, (index) => make(index + turn)) });
const isAllowed = (sku) => sku !== 'BANNED';

function tree(count, turn) {
  const nodes = range(count, (index) => ({ name: `Category ${index + turn}`, children: [] }));
  for (let index = 1; index < count; index++) nodes[(index - 1) >> 2].children.push(nodes[index]);
  return nodes[0];
}

const features = {
  'dotted keys': { rules: () => ({ ...DOTTED }), zod: (z) => listOf(z, z.object(fields(z))), input: rows() },
  'Rule.list of Rule.object': {
    rules: ({ Rule }) => ({ items: ['required', Rule.list(Rule.object({ ...ITEM }))] }),
    zod: (z) => listOf(z, z.object(fields(z))),
    input: rows(),
  },
  'a list as the body': {
    rules: ({ Rule }) => Rule.field('min:1', Rule.list(Rule.object({ ...ITEM }))),
    zod: (z) => z.array(z.object(fields(z))).min(1),
    input: (count, turn) => rows()(count, turn).items,
  },
  'every tenth row wrong': {
    wrong: true,
    rules: () => ({ ...DOTTED }),
    zod: (z) => listOf(z, z.object(fields(z))),
    input: (count, turn) => ({
      items: range(count, (i) => ({ ...item(i + turn), ...(i % 10 === 0 && { quantity: 0 }) })),
    }),
  },
  'defaults and to_upper': {
    rules: () => ({
      ...DOTTED,
      'items.*.sku': 'required|to_upper|string|max:20',
      'items.*.unit': 'default:piece|in:piece,box',
    }),
    zod: (z) =>
      listOf(
        z,
        z.object({
          ...fields(z),
          sku: z.string().toUpperCase().min(1).max(20),
          unit: z.enum(['piece', 'box']).default('piece'),
        }),
      ),
    input: rows((i) => ({ ...item(i), sku: `sku-${i}` })),
  },
  distinct: {
    rules: () => ({ ...DOTTED, 'items.*.sku': 'required|string|max:20|distinct' }),
    zod: (z) =>
      listOf(z, z.object(fields(z))).refine(({ items }) => new Set(items.map(({ sku }) => sku)).size === items.length),
    input: rows(),
  },
  required_if: {
    rules: () => ({ ...DOTTED, 'items.*.reason': 'required_if:items.*.sku,OTHER|string' }),
    zod: (z) =>
      listOf(
        z,
        z
          .object({ ...fields(z), reason: z.string().optional() })
          .refine((row) => row.sku !== 'OTHER' || Boolean(row.reason)),
      ),
    input: rows(),
  },
  'gte with another field': {
    rules: () => ({ ...DOTTED, 'items.*.stock': 'required|integer|gte:items.*.quantity' }),
    zod: (z) =>
      listOf(
        z,
        z.object({ ...fields(z), stock: z.int() }).refine((row) => row.stock >= row.quantity),
      ),
    input: rows((i) => ({ ...item(i), stock: 20 })),
  },
  'a parent that may be null': {
    rules: () => ({
      ...DOTTED,
      'items.*.gift': 'nullable|array',
      'items.*.gift.to': 'required_with:items.*.gift|string',
    }),
    zod: (z) => listOf(z, z.object({ ...fields(z), gift: z.object({ to: z.string().min(1) }).nullish() })),
    input: rows((i) => ({ ...item(i), gift: i % 2 ? { to: 'Ada' } : null })),
  },
  'a pair by its indexes': {
    rules: () => ({
      ...DOTTED,
      'items.*.at': 'list|size:2',
      'items.*.at.0': 'numeric|max:180',
      'items.*.at.1': 'numeric|max:90',
    }),
    zod: (z) => listOf(z, z.object({ ...fields(z), at: z.tuple([z.number().max(180), z.number().max(90)]) })),
    input: rows((i) => ({ ...item(i), at: [13.4, 52.5] })),
  },
  'a free-form array': {
    rules: () => ({ ...DOTTED, 'items.*.extra': 'array' }),
    zod: (z) => listOf(z, z.object({ ...fields(z), extra: z.record(z.string(), z.unknown()) })),
    input: rows((i) => ({ ...item(i), extra: { colour: 'red', sizes: [1, 2] } })),
  },
  'a closure': {
    rules: () => ({ ...DOTTED, 'items.*.sku': ['required', 'string', 'max:20', (_name, sku) => isAllowed(sku)] }),
    zod: (z) => listOf(z, z.object({ ...fields(z), sku: fields(z).sku.refine(isAllowed) })),
    input: rows(),
  },
  '.refine() on each row': {
    rules: ({ Rule }) => ({
      items: ['required', Rule.list(Rule.object({ ...ITEM }).refine((row) => isAllowed(row.sku), 'No.'))],
    }),
    zod: (z) =>
      listOf(
        z,
        z.object(fields(z)).refine((row) => isAllowed(row.sku)),
      ),
    input: rows(),
  },
  '.transform()': {
    rules: ({ Rule }) => ({ ...DOTTED, 'items.*.sku': Rule.field(ITEM.sku).transform((sku) => sku.length) }),
    zod: (z) => listOf(z, z.object({ ...fields(z), sku: fields(z).sku.transform((sku) => sku.length) })),
    input: rows(),
  },
  'Rule.anyOf of values': {
    rules: ({ Rule }) => ({ items: ['required', Rule.list(Rule.anyOf(['integer|min:1', 'in:all,none']))] }),
    zod: (z) => listOf(z, z.union([z.int().min(1), z.enum(['all', 'none'])])),
    input: rows((i) => (i % 2 ? 1 + i : 'all')),
  },
  'Rule.anyOf of objects': {
    rules: ({ Rule }) => ({
      items: ['required', Rule.list(Rule.anyOf([{ team: 'required|string|max:20' }, { ...ITEM }]))],
    }),
    zod: (z) => listOf(z, z.union([z.object({ team: z.string().min(1).max(20) }), z.object(fields(z))])),
    input: rows((i) => (i % 2 ? item(i) : { team: `Team ${i}` })),
  },
  'Rule.union': {
    rules: ({ Rule }) => ({
      items: [
        'required',
        Rule.list(Rule.union('type', { item: { ...ITEM }, gap: { lines: 'required|integer|min:1' } })),
      ],
    }),
    zod: (z) =>
      listOf(
        z,
        z.discriminatedUnion('type', [
          z.object({ type: z.literal('item'), ...fields(z) }),
          z.object({ type: z.literal('gap'), lines: z.int().min(1) }),
        ]),
      ),
    input: rows((i) => (i % 2 ? { type: 'gap', lines: 2 } : { type: 'item', ...item(i) })),
  },
  'Rule.record': {
    rules: ({ Rule }) => ({ titles: ['required', Rule.record('alpha_dash|max:20', 'required|string|max:100')] }),
    zod: (z) =>
      z.object({
        titles: z.record(
          z
            .string()
            .regex(/^[\w-]+$/)
            .max(20),
          z.string().min(1).max(100),
        ),
      }),
    input: (count, turn) => ({ titles: Object.fromEntries(range(count, (i) => [`key-${i}`, `Title ${i + turn}`])) }),
  },
  'Rule.lazy': {
    rules({ Rule }) {
      const category = Rule.lazy(() => Rule.object({ name: 'required|string|max:50', children: Rule.list(category) }));
      return category;
    },
    zod(z) {
      const category = z.object({
        name: z.string().min(1).max(50),
        get children() {
          return z.array(category).optional();
        },
      });
      return category;
    },
    input: tree,
  },
  "unknown: 'refuse'": {
    rules: ({ Rule }) => ({ items: ['required', Rule.list(Rule.object({ ...ITEM }, { unknown: 'refuse' }))] }),
    zod: (z) => listOf(z, z.strictObject(fields(z))),
    input: rows(),
  },
  "unknown: 'keep'": {
    rules: ({ Rule }) => ({ items: ['required', Rule.list(Rule.object({ ...ITEM }, { unknown: 'keep' }))] }),
    zod: (z) => listOf(z, z.looseObject(fields(z))),
    input: rows((i) => ({ ...item(i), colour: 'red' })),
  },
  failOnUnknownFields: {
    rules: () => ({ ...DOTTED }),
    adjust: (validator) => validator.failOnUnknownFields(),
    zod: (z) => z.strictObject({ items: z.array(z.strictObject(fields(z))).min(1) }),
    input: rows(),
  },
  'Rule.when with a function': {
    rules: ({ Rule }) => ({
      ...DOTTED,
      'items.*.note': ['string', 'max:100', Rule.requiredIf((input) => input.gift !== true)],
    }),
    zod: (z) => listOf(z, z.object(fields(z))).refine(({ items }) => items.every(({ note }) => note)),
    input: rows(),
  },
  'Rule.forEach': {
    rules: ({ Rule }) => ({
      items: 'required|list',
      'items.*': Rule.forEach((row) => (row.quantity > 5 ? { ...ITEM, note: 'required|string|max:100' } : ITEM)),
    }),
    zod: (z) =>
      listOf(
        z,
        z.object(fields(z)).refine((row) => row.quantity <= 5 || Boolean(row.note)),
      ),
    input: rows(),
  },
  'sometimes()': {
    rules: () => ({ ...DOTTED }),
    adjust: (validator) => validator.sometimes('items.*.note', 'required', (_input, row) => row.quantity > 5),
    zod: (z) =>
      listOf(
        z,
        z.object(fields(z)).refine((row) => row.quantity <= 5 || Boolean(row.note)),
      ),
    input: rows(),
  },
  'a parameter of 64 values': varying((turn) => 100 + (turn % 64)),
  'a parameter that never repeats': varying((turn) => 100 + turn),
};

function varying(limitAt) {
  return {
    rules: (_builders, turn) => ({ ...DOTTED, 'items.*.quantity': `required|integer|min:1|max:${limitAt(turn)}` }),
    zod: (z) =>
      listOf(
        z,
        z.object({
          ...fields(z),
          quantity: z
            .int()
            .min(1)
            .refine((quantity) => quantity <= 100),
        }),
      ),
    input: rows(),
  };
}

/** The numbers of rows at which each feature is timed. */
export const SIZES = [1, 100, 10_000];

/** The names of the features. */
export const featureNames = Object.keys(features);

/** A feature's workload with so many rows. */
export function featureWorkload(name, count) {
  const { input, ...workload } = features[name];
  const pool = JSON.parse(JSON.stringify(range(count > 100 ? 2 : 8, (turn) => input(count, turn))));
  return { ...workload, output: 'typed', pool };
}
