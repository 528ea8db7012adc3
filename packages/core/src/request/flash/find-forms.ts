/** A form in a piece of HTML, as its request will name it. */
export interface FoundForm {
  /** The address as it is written. */
  readonly action: string;
  /** For Turbo the frame that it is sent for, and for htmx the id of its element. */
  readonly sender: string;
}

const TAG = /<(\/?[a-z][\w-]*)(\s[^"'<>]*(?:(?:"[^"]*"|'[^']*')[^"'<>]*)*)?>/gi;
const ATTRIBUTE = /([^\s="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const FIELD = /<(?:input|textarea|select)\b/i;

/** The forms that a response puts into a page: those inside Turbo's `frame`, or without a frame all of htmx's. */
export function findForms(html: string, frame: string | undefined): FoundForm[] {
  if (!FIELD.test(html)) return [];
  return frame === undefined ? htmxForms(html) : turboForms(html, frame);
}

/** Any element can send fields with htmx, such as the button of a table's row. */
function htmxForms(html: string): FoundForm[] {
  return [...html.matchAll(TAG)].flatMap(([, name = '', text = '']) => {
    if (!/hx-/i.test(text)) return [];
    const attributes = attributesOf(text);
    const methods = ['post', 'put', 'patch', ...(name.toLowerCase() === 'form' ? ['delete'] : [])];
    const action = methods.map((method) => attributes.get(`hx-${method}`)).find((value) => value !== undefined);
    return action === undefined ? [] : [{ action, sender: attributes.get('id') ?? '' }];
  });
}

/** The response may be a whole page, of which Turbo takes only the frame. */
function turboForms(html: string, frame: string): FoundForm[] {
  const forms: FoundForm[] = [];
  const open: Map<string, string>[] = [];
  for (const [, name = '', text = ''] of html.matchAll(TAG)) {
    const tag = name.toLowerCase();
    if (tag === 'turbo-frame') open.push(attributesOf(text));
    else if (tag === '/turbo-frame') open.pop();
    else if (/^(?:form|button|input)$/.test(tag) && open.some((each) => each.get('id') === frame)) {
      const attributes = attributesOf(text);
      const isPost = tag === 'form' && attributes.get('method')?.toLowerCase() !== 'get' && attributes.has('method');
      const action = isPost ? (attributes.get('action') ?? '') : attributes.get('formaction');
      const sender = attributes.get('turbo-frame') ?? open.at(-1)?.get('target') ?? open.at(-1)?.get('id') ?? frame;
      if (action !== undefined) forms.push({ action, sender });
    }
  }
  return forms;
}

/** The names are in lower case and without `data-`. */
function attributesOf(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const [, name = '', double, single, bare] of text.matchAll(ATTRIBUTE)) {
    const key = name.toLowerCase().replace(/^data-(?=hx-|turbo-)/, '');
    attributes.set(key, unescapeHtml(double ?? single ?? bare ?? ''));
  }
  return attributes;
}

/** Template engines write `&` as `&amp;`, and some write `/` and `=` by their numbers. */
function unescapeHtml(text: string): string {
  return text.replace(/&(?:amp|#(x[\da-f]+|\d+));/gi, (_, code?: string) =>
    code ? String.fromCharCode(Number(`0${code}`)) : '&',
  );
}
