import { Rule } from '@formrequest/core';

declare const user: { id: number; accountId: number };

export const rules = {
  email: ['required', 'email', Rule.unique('users').ignore(user.id).withoutTrashed()],
  'tags.*': Rule.exists('tags', 'id').where((query) =>
    query.where('account_id', user.accountId).orWhereNull('account_id'),
  ),
};
