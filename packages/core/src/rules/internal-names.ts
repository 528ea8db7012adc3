// The names under which builders ask for their definitions. The NUL keeps them out of rule strings.

/** What `Rule.object()`, `Rule.record()` and `Rule.union()` put on their own field. */
export const OBJECT_RULE = '\0Rule.object';

/** What `Rule.list()` puts on its own field. */
export const LIST_RULE = '\0Rule.list';

/** What `Rule.union()` puts on its tag, with the tag's values as parameters. */
export const TAG_RULE = '\0Rule.union';

/** What `partial()` puts on each field. */
export const PARTIAL_RULE = '\0Rule.partial';

/** What `Password` puts on a field for its least length. */
export const PASSWORD_MIN_RULE = '\0Password.min';
/** The same for its greatest length. */
export const PASSWORD_MAX_RULE = '\0Password.max';
/** The same for its greatest size in bytes. */
export const PASSWORD_BYTES_RULE = '\0Password.maxBytes';
