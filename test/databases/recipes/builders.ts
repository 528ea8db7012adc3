import { defineRules, Rule } from '@formrequest/core';

export function profileRules(user: { id: number; accountId: number }) {
  return defineRules({
    email: ['required', 'email', Rule.unique('users').ignore(user.id).ignoreCase().withoutTrashed()],
    'tags.*': Rule.exists('tags', 'id').where((query) =>
      query.where('account_id', user.accountId).orWhereNull('account_id'),
    ),
  });
}
