/**
 * Makes the compiler remember a conditional type's result. It keeps none for one that is a whole branch of another, as
 * in `Text extends string ? SplitFacts<Text> : never`, but does for one that is an argument: `Cached<SplitFacts<Text>>`.
 */
export type Cached<Result> = Result extends unknown ? Result : never;
