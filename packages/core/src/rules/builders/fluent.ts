import { RuleBuilder } from '../rule-set.js';

/** A value, or a function that gives one from the builder. */
type Condition<Builder, Value> = Value | ((builder: Builder) => Value);

/** The builder that a callback returned, where it returned one. The `infer` keeps a call's surroundings from widening it. */
type Returned<Result> = Result extends infer Builder extends RuleBuilder ? Builder : never;

/** A builder whose methods are chained. It never changes an array that `toRules()` has given, so that needs no copy. */
export abstract class FluentBuilder<Implied = unknown> extends RuleBuilder<Implied> {
  /** Calls `then` where a condition is truthy, else `otherwise`: `Rule.string().when(limit, (rule, n) => rule.max(n))`. */
  when<Value, Then, Otherwise = never>(
    condition: Condition<this, Value>,
    then: (builder: this, value: NonNullable<Value>) => Then,
    otherwise?: (builder: this, value: Value) => Otherwise,
  ): this | Returned<Then | Otherwise> {
    const value = resolve(condition, this);
    return builderOr(value ? then(this, value) : otherwise?.(this, value), this);
  }

  /** Calls `then` where a condition is falsy, else `otherwise`. */
  unless<Value, Then, Otherwise = never>(
    condition: Condition<this, Value>,
    then: (builder: this, value: Value) => Then,
    otherwise?: (builder: this, value: NonNullable<Value>) => Otherwise,
  ): this | Returned<Then | Otherwise> {
    const value = resolve(condition, this);
    return builderOr(value ? otherwise?.(this, value) : then(this, value), this);
  }
}

function resolve<Builder, Value>(condition: Condition<Builder, Value>, builder: Builder): Value {
  return typeof condition === 'function' ? (condition as (builder: Builder) => Value)(builder) : condition;
}

function builderOr<Result, Builder>(result: Result | undefined, builder: Builder): Builder | Returned<Result> {
  return result instanceof RuleBuilder ? (result as Returned<Result>) : builder;
}
