import { type FieldRules, type PresenceVerifier, ValidatorFactory } from '@formrequest/core';

/** Those of the values that pass, when all are looked up together. */
export async function passing(presence: PresenceVerifier, values: unknown[], rules: FieldRules): Promise<unknown[]> {
  const validator = await new ValidatorFactory({ presence }).make({ values }, { 'values.*': rules }).run();
  const failed = new Set(validator.errors().keys());
  return values.filter((_, index) => !failed.has(`values.${index}`));
}
