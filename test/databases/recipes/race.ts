import { Validator } from '@formrequest/core';

declare function insertUser(email: string): Promise<void>;

export async function createUser(email: string): Promise<void> {
  try {
    await insertUser(email);
  } catch (error) {
    await Validator.make({ email }, { email: 'unique:users,email' }).validateAsync();
    throw error;
  }
}
