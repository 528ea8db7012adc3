import type { JsonSchema } from '../rules/definition.js';
import type { Definitions } from './definitions.js';

/** Which JSON Schema is wanted of some rules. */
export interface SchemaStyle {
  readonly target: 'draft-2020-12' | 'draft-07';
  /** `output` describes what `typed()` gives, written as JSON. */
  readonly side: 'input' | 'output';
  /** Blank text becomes `null` before the rules see it, as in a form request. */
  readonly isCleaned: boolean;
  /** For an OpenAPI operation: where fields without a source travel, and whether they do so as a form's text. */
  readonly openApi?: { readonly part: 'body' | 'query'; readonly isForm: boolean };
}

/** The part of Standard JSON Schema that is read here. */
interface ForeignSchema {
  readonly '~standard'?: {
    readonly jsonSchema?: Readonly<Record<SchemaStyle['side'], (options: { target: string }) => JsonSchema>>;
  };
}

/** The JSON Schema of another library's schema, where it has one. Its named parts go into `definitions`. */
export function foreignSchemaOf(
  rule: unknown,
  { side, target }: SchemaStyle,
  definitions: Definitions,
): JsonSchema | undefined {
  try {
    const given = (rule as ForeignSchema)['~standard']?.jsonSchema?.[side]({ target });
    if (!given) return undefined;
    const schema = definitions.adopt(given);
    const { type } = definitions.inline(schema);
    return { description: 'A custom rule may check more.', ...(type !== undefined && { type }), ...schema };
  } catch (error) {
    // By the standard, a library throws for what it cannot convert. It names no class of error for that.
    if (typeof (error as Error | undefined)?.message !== 'string') throw error;
    return undefined;
  }
}
