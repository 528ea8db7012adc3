// Answers the forms on standard input, in a process in which code cannot be generated.
import { throws } from 'node:assert';
import { json } from 'node:stream/consumers';
import { ValidatorFactory } from '@formrequest/core';
import { answer } from './answer.js';
import type { Form } from './forms.js';

throws(() => new Function(''), EvalError);
const factory = new ValidatorFactory();
const forms = (await json(process.stdin)) as Form[];
console.log(JSON.stringify(forms.map((form) => form.inputs.map((input) => answer(factory, form, input)))));
