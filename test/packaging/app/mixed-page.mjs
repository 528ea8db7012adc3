// A page that imports the library, and has a CommonJS dependency that requires it.
import { Validator } from '@formrequest/core';
import required from './mixed-page.cjs';

console.log(JSON.stringify({ isOneCore: required.Validator === Validator }));
