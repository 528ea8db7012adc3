/**
 * Keeps a union in one piece in a conditional type: `Whole<Parts> extends Whole<AnyBranch>`. `[Parts]` does too, but the
 * compiler gives each new tuple its own copy of every array method.
 */
export interface Whole<out Type> {
  readonly whole: Type;
}
