/** A library's list of issues as `{ field: [messages] }`, which is what a 422 needs. */
export function byField(issues, fieldOf, messageOf = (issue) => issue.message) {
  const errors = {};
  for (const issue of issues) {
    const field = fieldOf(issue);
    errors[field] ??= [];
    errors[field].push(messageOf(issue));
  }
  return errors;
}
