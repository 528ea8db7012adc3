import type { RuleDefinition } from 'formrequest';
import { isSupportedCountry, parsePhoneNumberFromString } from 'libphonenumber-js/max';

declare global {
  interface FormRequestRules {
    phone: string;
  }
}

/** The rule's message, by language. */
export const phoneMessages = {
  en: { phone: ':Attribute must be a phone number in :country.' },
  de: { phone: ':Attribute muss eine Telefonnummer in :country sein.' },
};

/** `phone:DE` passes a number of that country, written with or without its country code. */
export const phone: RuleDefinition = {
  name: 'phone',
  message: phoneMessages.en.phone,
  maxParameters: 1,
  build(parameters) {
    const country = parameters.text(0).toUpperCase();
    if (!isSupportedCountry(country)) throw new Error('needs a country code, such as DE');

    const parse = (text: string) => parsePhoneNumberFromString(text, { defaultCountry: country, extract: false });
    return {
      check(value) {
        const number = typeof value === 'string' ? parse(value) : undefined;
        return number?.country === country && number.isValid() && !number.ext;
      },
      cast: (value) => parse(String(value))?.number,
      placeholders: { country },
      schema: { type: 'string', description: `A phone number in ${country}.` },
    };
  },
};
