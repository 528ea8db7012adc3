import { asUploadedFile } from '../files/uploaded-file.js';
import { fileRules } from '../rules/files.js';
import type { RuleFamily } from './engine.js';

/** The rules for uploads, for `toFormSchema()`. Those that read a file make the schema answer with a promise. */
export const files: RuleFamily = { rules: fileRules, wrapFile: asUploadedFile };
