/** Whether a rule stops inside its pattern, as `regex:/a` does: the pipe after it is then a part of the pattern. */
export type IsOpenPattern<Rule> = Rule extends `${'not_' | ''}regex:${infer Opening}${infer Body}`
  ? string extends Opening
    ? false
    : Lacks<Body, Opening extends keyof Brackets ? Brackets[Opening] : Opening>
  : false;

type Brackets = { '(': ')'; '[': ']'; '{': '}'; '<': '>' };

/** Whether a text lacks a character, other than after a backslash. */
type Lacks<Text, Character extends string> = Text extends `${infer Before}\\${string}${infer After}`
  ? Before extends `${string}${Character}${string}`
    ? false
    : Lacks<After, Character>
  : Text extends `${string}${Character}${string}`
    ? false
    : true;

/** The parameters of a rule, as a union: `'a,b'` gives `'a' | 'b'`. Quoted ones could be any text. */
export type SplitParameters<Text extends string> = Text extends `${string}"${string}` ? string : SplitCommas<Text>;

type SplitCommas<Text, Found = never> = Text extends `${infer Parameter},${infer Rest}`
  ? SplitCommas<Rest, Found | Parameter>
  : Found | Text;
