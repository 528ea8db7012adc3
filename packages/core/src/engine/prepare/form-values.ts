import { asUploadedFile } from '../../files/uploaded-file.js';
import { isIndex } from '../../values/containers.js';
import { isBlankText } from '../../values/text.js';
import type { Field } from '../plan/field.js';
import type { TreeNode } from '../plan/tree.js';

/**
 * What a value stands for under the rules of its place, such as `true` for `on`. `isFormText` says that it came from a
 * form or a query, which cannot tell one value from a list of one; only such a value is reshaped.
 */
export function readFormValue(sent: unknown, node: TreeNode, fields: readonly Field[], isFormText: boolean): unknown {
  let value = sent;
  for (const field of fields) {
    for (const step of field.steps) {
      if (!step.isNamed) continue;
      const { isCheckbox, fromForm } = step.rule;
      // A hidden `0` stands before the box of the same name. As in PHP, the last value counts.
      if (isCheckbox && isFormText && isRepeatedText(value)) value = value.at(-1);
      if (fromForm) value = fromForm(value);
    }
  }
  if (node.wildcard && asUploadedFile(value)) return [value];
  return isFormText && typeof value === 'string' && !isBlankText(value) && wantsList(node, fields) ? [value] : value;
}

/** Whether `readFormValue()` could change any value of a field that has no rules below it. */
export function hasFormValues(field: Field): boolean {
  return field.is('array') || field.namedSteps.some(({ rule }) => rule.isCheckbox || rule.fromForm);
}

function isRepeatedText(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 1 && value.every((item) => typeof item === 'string' || item === null);
}

function wantsList(node: TreeNode, fields: readonly Field[]): boolean {
  const isList = node.wildcard || (fields.some((field) => field.is('array')) && [...node.named.keys()].every(isIndex));
  return Boolean(isList) && !fields.some(({ namedSteps }) => namedSteps.some(({ rule }) => rule.keepsText));
}
