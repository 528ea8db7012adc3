// A module rather than an object, so that a bundler leaves out the builders that a page does not call.

/** Builds rules in code. What is given to a builder stays a value: commas, quotes and pipes in it mean nothing. */
export * as Rule from './rule-members.js';
