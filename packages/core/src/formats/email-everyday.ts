/** No part of an address this short can break a limit on length. */
const MAX_LENGTH = 64;
const EVERYDAY = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*?\.[a-zA-Z]+$/;

/** Whether text is an address so plain that every style of `email` accepts it. `false` decides nothing. */
export function isEverydayEmail(text: string): boolean {
  return text.length <= MAX_LENGTH && EVERYDAY.test(text);
}
