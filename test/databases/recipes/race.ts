import { Validator } from '@formrequest/core';

export async function createUser(email: string, insert: (email: string) => Promise<void>) {
  try {
    await insert(email);
  } catch (error) {
    await Validator.make({ email }, { email: 'unique:users,email' }).validateAsync();
    throw error;
  }
}
