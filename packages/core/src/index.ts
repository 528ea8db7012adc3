export { knexPresence } from './database/knex-presence.js';
export { type MongoPresenceOptions, mongoPresence } from './database/mongo-presence.js';
export type { PresenceQuery } from './database/query.js';
export { type SqlPresenceOptions, sqlPresence } from './database/sql-presence.js';
export type { PresenceCondition, PresenceLookup, PresenceValue, PresenceVerifier } from './database/verifier.js';
export { type OpenApiDocument, toOpenApi } from './describe/document.js';
export { toJsonSchema } from './describe/json-schema.js';
export { type OpenApiOperation, toOpenApiOperation } from './describe/operation.js';
export type { RouteDescription, ValidatedRoute } from './describe/routes.js';
export { type StandardSchema, toStandardSchema } from './describe/standard-schema.js';
export type { Replacer } from './engine/walk/options.js';
export { remoteStorage } from './files/remote-storage.js';
export { UploadedFile } from './files/uploaded-file.js';
export type { Attributes, Messages } from './messages/inline.js';
export type { Issue } from './messages/issue.js';
export type { Catalogue } from './messages/language.js';
export { MessageBag } from './messages/message-bag.js';
export type { NestedMessages } from './messages/nested.js';
export { type Awaitable, FormRequest } from './request/class/form-request.js';
export type { RequestFinder, RequestResult } from './request/class/request-result.js';
export type { RequestSource } from './request/class/request-source.js';
export type { ValidateOptions } from './request/class/validate-options.js';
export type { ErrorBags } from './request/flash/error-bags.js';
export type { FlashLocals } from './request/flash/flash-locals.js';
export { AuthorizationException, HttpResponseException } from './request/http/exceptions.js';
export type { Reply } from './request/http/exchange.js';
export { type RunOptions, type RunResult, runRequest } from './request/lifecycle/run-request.js';
export { problemDetails } from './request/response/problem-details.js';
export type { BackOptions } from './request/response/redirect-back.js';
export type { ExistsRule, UniqueRule } from './rules/builders/database.js';
export type { DateRule } from './rules/builders/date.js';
export type { DimensionsRule } from './rules/builders/dimensions.js';
export { EmailRule } from './rules/builders/email.js';
export type { EnumRule } from './rules/builders/enum.js';
export { FileRule, type ImageFileRule } from './rules/builders/file.js';
export type { NumericRule } from './rules/builders/numeric.js';
export { type PartialRules, partial } from './rules/builders/partial.js';
export { Password } from './rules/builders/password.js';
export { Rule } from './rules/builders/rule.js';
export type { StringRule } from './rules/builders/string.js';
export type {
  BuiltRule,
  FieldOutline,
  JsonSchema,
  JsonType,
  MessageContext,
  Placeholders,
  PrepareContext,
  RuleContext,
  RuleDefinition,
  Verdict,
} from './rules/definition.js';
export type { RuleParameters } from './rules/parameters.js';
export type {
  Fail,
  FieldRules,
  RuleClosure,
  RuleItem,
  RuleObject,
  Rules,
  RunningValidator,
} from './rules/rule-set.js';
export { RuleBuilder } from './rules/rule-set.js';
export type { Limits, Settings } from './rules/settings.js';
export type {
  AnyOfRule,
  ChangedRule,
  Composed,
  FieldRule,
  LazyRule,
  ListRule,
  ObjectRule,
  PartialRule,
  RecordRule,
  UnionRule,
  UnionRules,
} from './rules/typing/composed-rules.js';
export type { ListOrMap } from './rules/typing/field-value.js';
export { type BreachedPasswords, pwnedPasswords } from './services/breached-passwords.js';
export { type DnsService, nodeDns } from './services/dns.js';
export { defineRules } from './types/define-rules.js';
export type { FormSchema, FormValues } from './types/form-values.js';
export type { Typed, TypedInput, Validated, ValidatedInput } from './types/output.js';
export type { FactoryOptions } from './validator/environment.js';
export type { ErrorFormat, Refusal } from './validator/error-format.js';
export type { Extension } from './validator/extensions.js';
export { ValidatorFactory } from './validator/factory.js';
export type { SafeInput } from './validator/safe-input.js';
export { ValidationException } from './validator/validation-exception.js';
export { type AfterHook, Validator } from './validator/validator.js';
export type { DataMap } from './values/containers.js';
export type { Decimal } from './values/decimal.js';
export type { Path, Pattern } from './values/path.js';
