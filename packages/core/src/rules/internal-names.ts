// The names under which composed rules ask for their definitions. The NUL keeps them out of rule strings.

/** What `Rule.object()`, `Rule.record()` and `Rule.union()` put on their own field. */
export const OBJECT_RULE = '\0Rule.object';

/** What `Rule.list()` puts on its own field. */
export const LIST_RULE = '\0Rule.list';

/** What `Rule.union()` puts on its tag, with the tag's values as parameters. */
export const TAG_RULE = '\0Rule.union';

/** What `partial()` puts on each field. */
export const PARTIAL_RULE = '\0Rule.partial';
