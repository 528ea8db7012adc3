// A page for a bundler. Its one rule needs the code that is loaded lazily.
import { Validator } from '@formrequest/core';
import de from '@formrequest/core/locales/de';

Validator.configure({ locale: 'de', translations: { de } });
Validator.make({ photo: new File(['text'], 'a.png') }, { photo: 'image' })
  .run()
  .then((validator) => console.log(JSON.stringify({ failed: validator.errors().keys() })));
