import { isThenable } from '../../values/thenable.js';
import type { Awaitable, FormRequest } from '../class/form-request.js';
import type { RequestState, Wording } from '../class/state.js';

type Answers = [
  messages: Awaitable<Wording['messages']>,
  attributes?: Awaitable<Wording['attributes']>,
  locale?: Awaitable<Wording['locale']>,
];

/** Asks `messages()`, `attributes()` and `locale()`, in that order. It gives a promise only where one of them does. */
export function askForWording(request: FormRequest, state: RequestState): Wording | Promise<Wording> {
  state.wording = 'being asked for';
  const messages = request.messages();
  if (isThenable(messages)) return awaitWording(request, state, [messages]);
  const attributes = request.attributes();
  if (isThenable(attributes)) return awaitWording(request, state, [messages, attributes]);
  const locale = request.locale();
  if (isThenable(locale)) return awaitWording(request, state, [messages, attributes, locale]);
  state.wording = { messages, attributes, locale };
  return state.wording;
}

async function awaitWording(request: FormRequest, state: RequestState, answers: Answers): Promise<Wording> {
  const messages = await answers[0];
  const attributes = await (answers.length > 1 ? answers[1] : state.scope.run(() => request.attributes()));
  const locale = await (answers.length > 2 ? answers[2] : state.scope.run(() => request.locale()));
  const isInWrongLanguage = state.wording === 'translated too early';
  state.wording = { messages, attributes, locale };
  if (!isInWrongLanguage) return state.wording;
  return {
    messages: await state.scope.run(() => request.messages()),
    attributes: await state.scope.run(() => request.attributes()),
    locale,
  };
}
