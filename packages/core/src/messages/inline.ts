import { matchesSegments } from '../values/glob.js';

/** Messages for one validator, under `field.rule`, `rule` or `field`. A field may hold `*`. */
export type Messages = { readonly [key: string]: string | Messages | undefined };

/** The names that people see for fields. A field may hold `*`. */
export type Attributes = { readonly [field: string]: string | undefined };

/** Which message is wanted. */
export interface MessageKey {
  /** The place that failed, such as `tags.1`. */
  readonly attribute: string;
  /** Its key in the rules, such as `tags.*`. */
  readonly field: string;
  readonly rule: string;
  /** The form of a size rule's message. */
  readonly variant: string | undefined;
}

/** The message given to a validator for a failure. The most specific kind of key wins, then the first of its kind. */
export function findInlineMessage(messages: Messages, key: MessageKey): string | undefined {
  const { attribute, field, rule, variant } = key;
  const find = (name: string, asWritten: string, fits = (_glob: string) => true): Messages[string] => {
    const key = Object.keys(messages).find((glob) => glob === asWritten || (fits(glob) && matchesSegments(glob, name)));
    return key === undefined ? undefined : messages[key];
  };
  // Only a key that spells out the rule can name its variant: `items.*.array`, flat or nested, is not for `items.max.array`.
  const ending = `.${rule}.${variant}`;
  const namesVariant = (glob: string): boolean => glob.endsWith(ending);
  const isForRule = (glob: string): boolean => typeof messages[glob] !== 'object' || glob.endsWith(`.${rule}`);
  const ofRule = (entry: Messages[string]): Messages[string] => (typeof entry === 'object' ? entry[rule] : entry);
  const ofVariant = (entry: Messages[string]): string | undefined => {
    const message = typeof entry === 'object' && variant ? entry[variant] : entry;
    return typeof message === 'string' ? message : undefined;
  };

  return (
    (variant && ofVariant(find(attribute + ending, field + ending, namesVariant))) ??
    ofVariant(find(`${attribute}.${rule}`, `${field}.${rule}`, isForRule)) ??
    (variant && ofVariant(messages[`${rule}.${variant}`])) ??
    ofVariant(find(rule, rule, isForRule)) ??
    ofVariant(ofRule(find(attribute, field)))
  );
}

/** The name given for a field: under its exact name, else under the first wildcard that matches. */
export function findAttribute(attributes: Attributes, name: string): string | undefined {
  if (Object.hasOwn(attributes, name)) return attributes[name];
  const glob = Object.keys(attributes).find((key) => matchesSegments(key, name));
  return glob === undefined ? undefined : attributes[glob];
}
