import type { Issue } from '../messages/issue.js';
import type { JsonSchema } from '../rules/definition.js';

/** A response, free of any framework. */
export interface Reply {
  readonly status: number;
  /** Text and bytes are sent as they are, anything else as JSON. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string | readonly string[]>>;
}

/** Why a request is refused, before that is given a format. */
export interface Refusal {
  readonly status: number;
  /** Invalid input; a denial; a missing route model; a body that cannot be read; a misplaced Precognition request. */
  readonly kind: 'validation' | 'authorization' | 'not_found' | 'body' | 'precognition';
  readonly message: string;
  /** The errors of invalid input. Other kinds have none. */
  readonly issues: readonly Issue[];
  /** The route parameter whose model was not found. */
  readonly parameter?: string;
}

/** The shape of an app's JSON refusals. */
export interface ErrorFormat {
  /** The response to a refused request. */
  render(refusal: Refusal): Reply;
  /** The JSON Schema of the bodies that it renders, for OpenAPI. */
  readonly schema?: JsonSchema;
}
