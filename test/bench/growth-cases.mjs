// Input that is below the limits and as awkward as we can make it, in any size.
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const rows = (count) => ({ rows: range(count, (id) => ({ id, kind: id % 2 ? 'a' : 'b', from: id, to: id + 1 })) });
const map = (count) => ({ map: Object.fromEntries(range(count, (id) => [`k${id}`, id])) });
const FORMATS =
  'email|email:strict|email:filter|email:spoof|url|uuid|ip|json|base64|alpha_dash|date|date_format:Y-m-d|before:now';
const NUMBERS = 'numeric|integer|decimal:2|digits:5|multiple_of:7|max:5|in:a,b|lowercase';
const awkward = (count) =>
  ['a', '1', ' ', 'a.', '1:', '[', 'é-'].map((unit) => `http://a@${unit.repeat(count)}!`).concat('1'.repeat(count));

export const cases = {
  distinct: { rules: { 'rows.*.id': 'distinct' }, data: rows },
  'distinct:ignore_case': {
    rules: { 'tags.*': 'distinct:ignore_case' },
    data: (count) => ({ tags: range(count, (id) => `Tag ${id}`) }),
  },
  in_array: { rules: { 'rows.*.from': 'in_array:rows.*.id' }, data: rows },
  exclude_if: { rules: { 'rows.*.id': 'exclude_if:rows.*.kind,a|integer' }, data: rows },
  'excluded rows with children': {
    rules: { 'rows.*': 'exclude_if:rows.*.kind,a', 'rows.*.id': 'integer' },
    data: rows,
  },
  'fields of the same row': { rules: { 'rows.*.to': 'required_with:rows.*.from|gt:rows.*.from' }, data: rows },
  'one long field for every row': {
    rules: {
      'rows.*.kind': 'required_with:note,map|required_if:note,x|different:note|lt:note',
      'rows.*.id': 'different:map',
    },
    data: (count) => ({ ...rows(count), ...map(count), note: `${' '.repeat(count)}x` }),
  },
  'a map under a wildcard': { rules: { 'map.*': 'required|integer' }, data: map },
  'that map, only copied': { job: (input) => ({ ...input.map }), data: map },
  'overlapping keys': { rules: { 'rows.*.id': 'integer', 'rows.0.id': 'required' }, data: rows },
  'formats on long text': {
    rules: { 'texts.*': FORMATS },
    data: (count) => ({ texts: awkward(count * 5) }),
    fails: true,
  },
  'numbers on long text': {
    rules: { 'texts.*': NUMBERS },
    data: (count) => ({ texts: awkward(count * 5) }),
    fails: true,
  },
};
