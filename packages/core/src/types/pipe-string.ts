/** The rules of a pipe string, as a union: `'required|max:5'` gives `'required' | 'max:5'`. */
export type SplitRules<Text extends string, Found = never> = Text extends `${infer Rule}|${infer Rest}`
  ? IsOpenPattern<Rule> extends true
    ? SplitRules<`${Rule}${Rest}`, Found>
    : SplitRules<Rest, Found | Rule>
  : Found | Text;

/** Whether a rule stops inside its pattern, as `regex:/a` does: the pipe after it is then a part of the pattern. */
export type IsOpenPattern<Rule> = Rule extends `${'not_' | ''}regex:${infer Opening}${infer Body}`
  ? WithoutFlags<Body> extends `${infer Inside}${Closing<Opening>}`
    ? Inside extends `${string}\\`
      ? Inside extends `${string}\\\\`
        ? false
        : true
      : false
    : true
  : false;

type Closing<Opening extends string> = Opening extends keyof Brackets ? Brackets[Opening] : Opening;

type Brackets = { '(': ')'; '[': ']'; '{': '}'; '<': '>' };

type WithoutFlags<Body, Flag extends string = PatternFlag> = [
  Flag extends unknown ? (Body extends `${infer Shorter}${Flag}` ? Shorter : never) : never,
] extends [infer Shorter]
  ? [Shorter] extends [never]
    ? Body
    : WithoutFlags<Shorter>
  : never;

type PatternFlag = 'i' | 'm' | 's' | 'x' | 'u' | 'n' | 'A' | 'D' | 'S' | 'U';

/** The parameters of a rule, as a union: `'a,b'` gives `'a' | 'b'`. Quoted ones could be any text. */
export type SplitParameters<Text extends string, Found = never> = Text extends `${string}"${string}`
  ? string
  : Text extends `${infer Parameter},${infer Rest}`
    ? SplitParameters<Rest, Found | Parameter>
    : Found | Text;
