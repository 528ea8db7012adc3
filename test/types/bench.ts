// Times the compilers on fifty request classes of forty rules: `npm run bench:types`.
import { BuiltProject, COMPILERS } from './built-project.js';

const CLASSES = 50;
const ROUNDS = 5;

/** Ten rules. No two names or rule strings are alike, so the compiler can reuse nothing between fields. */
function tenRules(id: number): string {
  return `
    name${id}: 'required|string|max:${id}',
    email${id}: ['required', 'email', 'max:${id}', Rule.unique('users')],
    age${id}: this.has('age') ? 'required|integer|min:${id}' : 'nullable|integer|max:${id}',
    role${id}: 'sometimes|in:admin${id},editor,viewer',
    address${id}: 'nullable|array|max:${id}',
    'address${id}.city': 'required_with:address${id}|string',
    items${id}: 'required|list|max:${id}',
    'items${id}.*.sku': 'required|alpha_dash|size:${id}',
    'items${id}.*.due': 'nullable|date|after:+${id} days',
    'items${id}.*.tags.*': 'string|distinct|min:${id}',`;
}

/** The same ten fields, written with the composed and the preparing rules. As a union, `role` has two more. */
function composedRules(id: number): string {
  return `
    ...partial({ name${id}: 'required|string|max:${id}' }),
    email${id}: ['required', 'to_lower', 'email', 'max:${id}', Rule.unique('users')],
    age${id}: 'default:${id}|integer|min:${id}',
    role${id}: Rule.union('type', { admin${id}: { level: 'required|integer|max:${id}' }, viewer: {} }),
    address${id}: ['nullable', Rule.object({ city: 'required|string|max:${id}' })],
    items${id}: ['required', 'max:${id}', Rule.list(Rule.object({
      sku: 'required|alpha_dash|size:${id}',
      due: 'nullable|date|after:+${id} days',
      tags: ['split', Rule.list('string|distinct|min:${id}')],
    }))],`;
}

/** The fields of `composedRules()` under dotted keys, to compare it with. */
function dottedRules(id: number): string {
  return `
    name${id}: 'sometimes|required|string|max:${id}',
    email${id}: ['required', 'email', 'max:${id}', Rule.unique('users')],
    age${id}: 'required|integer|min:${id}',
    'role${id}.type': 'required_with:role${id}|in:admin${id},viewer',
    'role${id}.level': 'required_if:role${id}.type,admin${id}|integer|max:${id}',
    address${id}: 'nullable|array',
    'address${id}.city': 'required_with:address${id}|string|max:${id}',
    items${id}: 'required|list|max:${id}',
    'items${id}.*.sku': 'required|alpha_dash|size:${id}',
    'items${id}.*.due': 'nullable|date|after:+${id} days',
    'items${id}.*.tags': 'list',
    'items${id}.*.tags.*': 'string|distinct|min:${id}',`;
}

type Style = (ids: readonly number[]) => string;

/** A class, and code that reads every field of both outputs. */
function requestModule(index: number, rulesFor: Style): string {
  const ids = [0, 1, 2, 3].map((group) => index * 4 + group);
  const reads = ids.map(
    (id) => `out.name${id}, out.email${id}, out.age${id}, out.role${id}, out.address${id}?.city,
      out.items${id}[0]?.sku, out.items${id}[0]?.due, out.items${id}[0]?.tags`,
  );
  return `import { defineRules, FormRequest, partial, Rule, validate } from '@formrequest/express';
    class Request extends FormRequest { rules() { return ${rulesFor(ids)}; } }
    validate(Request);
    { const out = Request.from({}).validated(); console.log(${reads}); }
    { const out = Request.from({}).typed(); console.log(${reads}); }`;
}

const STYLES: Record<string, Style> = {
  'as const': (ids) => `{${ids.map(tenRules).join('')}} as const`,
  defineRules: (ids) => `defineRules({${ids.map(tenRules).join('')}})`,
  dotted: (ids) => `defineRules({${ids.map(dottedRules).join('')}})`,
  'a quarter composed': (ids) =>
    `defineRules({${ids.map((id, group) => (group === 0 ? composedRules : tenRules)(id)).join('')}})`,
  composed: (ids) => `defineRules({${ids.map(composedRules).join('')}})`,
};

const project = new BuiltProject();
try {
  for (const [style, rulesFor] of Object.entries(STYLES)) {
    for (let index = 0; index < CLASSES; index++)
      project.write({ [`src/request-${index}.ts`]: requestModule(index, rulesFor) });
    for (const [version, compiler] of Object.entries(COMPILERS)) {
      const reports = Array.from({ length: ROUNDS }, () => {
        const { status, report } = project.check(compiler, ['src'], { extendedDiagnostics: true, declaration: false });
        if (status !== 0) throw new Error(report);
        return report;
      });
      const median = (label: string): number | undefined =>
        reports
          .map((report) => Number(report.match(`${label}: +([\\d.]+)`)?.[1]))
          .sort((first, second) => first - second)[ROUNDS >> 1];
      const figures = `check ${median('Check time')} s, in all ${median('Total time')} s, ${median('Instantiations')} instantiations`;
      console.log(`TypeScript ${version}, ${style}: ${figures}`);
    }
  }
} finally {
  project.remove();
}
