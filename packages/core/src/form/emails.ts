import { emailWithStyles } from '../rules/email-styles.js';
import type { RuleFamily } from './engine.js';

/** The styles of `email`, such as `email:strict`, for `toFormSchema()`. `dns` is left to the server. */
export const emails: RuleFamily = { rules: [emailWithStyles(undefined)] };
