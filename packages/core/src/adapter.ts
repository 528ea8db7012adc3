// What an adapter needs from core. Apps have no use for it.
export { samplePathOf } from './describe/route-paths.js';
export { isDescribing, validatedRoutes, withDescription } from './describe/routes.js';
export { refuseUncalled, wrongAdapter } from './request/class/mounting-mistakes.js';
export { finderFor, passedRequestOf, type RequestFinder } from './request/class/request-result.js';
export { type RequestOf, sourceOf, toMaker, withSource } from './request/class/request-source.js';
export { frameworkObject } from './request/class/state.js';
export { passFlashOn, saveTakenFlash, shareFlash } from './request/flash/flash.js';
export type { Exchange, Session } from './request/http/exchange.js';
export { announcePrecognition, markPrecognitive } from './request/http/precognition.js';
export { guard } from './request/lifecycle/guard.js';
export { type ErrorHandlerOptions, handleError, toErrorHandling } from './request/response/error-handler.js';
export { sendBack } from './request/response/redirect-back.js';
export { warnOnce } from './values/warn-once.js';
