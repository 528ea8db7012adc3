import { dateRules } from '../rules/dates.js';
import type { RuleFamily } from './engine.js';

/** `date`, `date_format`, `timezone` and the comparisons of dates, for `toFormSchema()`. */
export const dates: RuleFamily = { rules: dateRules };
