// What an adapter needs from core. Apps have no use for it.
export { validatedRoutes } from './describe/document.js';
export type { Exchange, Session } from './request/exchange.js';
export { passFlashOn, shareFlash } from './request/flash.js';
export { guard, handleError } from './request/guard.js';
export { refuseUncalled, wrongAdapter } from './request/mounting-mistakes.js';
export { sendBack } from './request/redirect-back.js';
export { toMaker, withSource } from './request/request-source.js';
export { frameworkObject } from './request/state.js';
