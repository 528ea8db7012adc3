// biome-ignore-all lint/suspicious/useIterableCallbackReturn: Rule.forEach is not the array method
// Requests that are cheap to send and could be costly to answer. A test and the benchmark both send them.

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const FIELDS = range(15, (index) => `f${index}`);
const each = (rules, prefix = '') => Object.fromEntries(FIELDS.map((name) => [prefix + name, rules(name)]));
const rows = (rules) => ({ items: 'list', ...each(rules, 'items.*.') });
const RULES = 'required|string|max:20';
const passing = () => true;
const closure = { implicit: true, validate: passing };

/** By name: the rules for fifteen fields of each row, and what else the request has. */
export function ruleSets({ Rule }) {
  let turn = 0;
  const object = Rule.object(each(() => RULES));
  const tree = Rule.lazy(() => Rule.object({ ...each(() => RULES), items: Rule.list(tree) }));
  return {
    'dotted keys': { rules: rows(() => RULES) },
    'optional fields': { rules: rows(() => 'nullable|string') },
    'one field through Precognition': {
      rules: rows(() => RULES),
      headers: { precognition: 'true', 'precognition-validate-only': 'items.*.f0' },
    },
    defaults: { rules: rows(() => 'default:x|string') },
    'one default': { rules: { 'items.*.a': 'default:x' } },
    'text as it was sent': { rules: { 'items.*.*': 'verbatim|string' } },
    'rows of a form with gaps': {
      rules: { 'items.*': 'list', 'items.*.*': 'default:x' },
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    },
    'a large default': { rules: { 'items.*.z': Rule.default(range(50, () => ({}))) } },
    'bail and max': { rules: { ...rows(() => 'default:x|string'), items: 'bail|list|max:100' } },
    exclusions: { rules: rows((name) => `exclude_with:items.*.${name}x|${RULES}`) },
    'overlapping keys': { rules: { ...rows(() => RULES), 'items.*.*': 'max:30', 'items.0.f0': 'alpha' } },
    closures: { rules: rows(() => [closure]) },
    'async closures': { rules: rows(() => [{ implicit: true, validate: async () => true }]) },
    'Rule.forEach': { rules: { 'items.*': Rule.forEach(() => each(() => RULES)) } },
    'closures from Rule.forEach': { rules: { 'items.*': Rule.forEach(() => each(() => [closure])) } },
    'closures from a condition': { rules: { 'items.*': Rule.when(passing, Rule.object(each(() => [closure]))) } },
    'Rule.forEach on each field': { rules: rows(() => Rule.forEach(() => RULES)) },
    'Rule.forEach with new parameters': {
      rules: { 'items.*': Rule.forEach(() => each(() => `${RULES}|min:${turn++}`)) },
    },
    'Rule.forEach with new names': { rules: { 'items.*': Rule.forEach(() => each(() => RULES, `n${turn++}`)) } },
    'new parameters on each item': { rules: { 'items.*': Rule.forEach(() => `nullable|integer|max:${++turn}`) } },
    'sometimes()': {
      rules: {},
      adjust: (validator) => validator.sometimes(Object.keys(rows(passing)), RULES, passing),
    },
    'Rule.list': { rules: { items: Rule.list(object) } },
    'Rule.anyOf': { rules: { items: Rule.list(Rule.anyOf([object, Rule.object(each(() => 'integer'))])) } },
    'alternatives that wait': {
      rules: { 'items.*': Rule.anyOf(range(3, () => Rule.field([]).refine(async () => false))) },
    },
    'Rule.lazy': { rules: tree },
    '.refine()': { rules: { items: Rule.list(Rule.object(each(() => 'default:x')).refine(passing)) } },
    'unknown fields': { rules: { items: 'list', 'items.*.b': 'string' }, adjust: (v) => v.failOnUnknownFields() },
  };
}

/** A JSON body of about so many bytes, all of whose rows are the same. */
export function bodyOf(row, bytes) {
  return `{"items":[${Array(Math.floor((bytes - 12) / (row.length + 1))).fill(row)}]}`;
}

/** Sends a parsed body, and gives the result of `runRequest()`. */
export async function send({ FormRequest, runRequest }, { rules, adjust, headers }, input) {
  class HeavyRequest extends FormRequest {
    precognitive = true;

    rules() {
      return rules;
    }

    withValidator(validator) {
      adjust?.(validator);
    }
  }
  const result = await runRequest(HeavyRequest, { input, headers: { 'content-type': 'application/json', ...headers } });
  if (result.passed) result.request.typed();
  return result;
}

const ZONES = Intl.supportedValuesOf('timeZone');
const longText = (turn) => JSON.parse(`"${turn}${'x'.repeat(500_000)}"`);

/** By name: requests that each bring something new, and how many of them would fill a heap if a cache kept that. */
export function longRuns({ Rule, Validator }) {
  // The second use generates code.
  const twice = (data, rules, messages) => range(2, () => Validator.make(data, rules(), messages).errors().all());
  return {
    'messages that repeat the input': {
      turns: 600,
      run: (turn) => twice({ a: longText(turn) }, () => ({ a: [(_, value, fail) => fail(`${value} is unknown`)] })),
    },
    'input that is cut from a long text': {
      turns: 600,
      run: (turn) => twice({ a: 'x' }, () => ({ [`a${turn}`]: [['not_in', longText(turn).slice(0, 20)]] })),
    },
    'a message that has read a piece of a long text': {
      turns: 300,
      run(turn) {
        const data = {
          type: `limited_company${longText(turn)}`.slice(0, 15),
          rows: range(turn + 1, (index) => (index < turn ? 1 : null)),
        };
        twice(data, () => ({ 'rows.*': 'required_if:type,limited_company' }));
      },
    },
    'messages that are cut from a long text': {
      turns: 300,
      run(turn) {
        const text = longText(turn).slice(0, 20);
        twice({}, () => ({ [`a${turn}`]: 'required', b: Rule.field('required').message(text) }), { required: text });
      },
    },
    'zones and patterns that are cut from a long text': {
      turns: 300,
      run(turn) {
        const zone = `${ZONES[turn % ZONES.length]} ${longText(turn)}`.split(' ')[0];
        const pattern = `/${turn}-[a-z]+-[a-z]+/ ${longText(turn)}`.split(' ')[0];
        const rules = { day: 'date', [`a${turn}`]: [['regex', pattern]] };
        Validator.make({ day: `${1700 + turn}-01-01` }, rules)
          .setTimezone(zone)
          .typed();
      },
    },
    'keys of the client’s own': {
      turns: 600,
      run: (turn) => twice({ map: { [longText(turn)]: 'x' } }, () => ({ 'map.*': 'integer' })),
    },
    'rules under the client’s keys': {
      turns: 400,
      run: (turn) => twice({ list: [] }, () => ({ [longText(turn)]: 'in_array:list.*', list: 'array' })),
    },
    'long lists in Rule.in()': {
      turns: 300,
      run: (turn) => twice({ a: 'x' }, () => ({ a: Rule.in(range(10_000, (index) => `${turn}-${index}`)) })),
    },
    'long lists under new names': {
      turns: 300,
      run: (turn) => twice({}, () => ({ [`a${turn}`]: `required|in:${range(10_000, (index) => `${turn}-${index}`)}` })),
    },
    'large defaults': {
      turns: 300,
      run: (turn) => twice({}, () => ({ [`a${turn}`]: Rule.default({ texts: [longText(turn)] }) })),
    },
    'different rule sets': {
      turns: 5000,
      run: (turn) =>
        twice({ code: 'c', tags: ['b'] }, () => ({
          [`field${turn}`]: `required|string|max:${turn + 9}`,
          code: `regex:/^c${turn}/`,
          'tags.*': `in:a,${turn}`,
        })),
    },
  };
}

/** The most bytes that the heap held more than at the start of a long run. It needs `--expose-gc`. */
export async function heapGrowth({ turns, run }) {
  // The names of an object's keys outlast one collection.
  const heap = () => (globalThis.gc() ?? globalThis.gc() ?? process.memoryUsage()).heapUsed;
  await run(0);
  const start = heap();
  let most = 0;
  for (let turn = 1; turn <= turns; turn++) {
    await run(turn);
    if (turn % (turns / 10) === 0) most = Math.max(most, heap() - start);
  }
  return most;
}
