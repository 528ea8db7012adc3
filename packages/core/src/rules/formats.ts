import { isIpv4, isIpv6 } from '../formats/ip.js';
import { isJson } from '../formats/json.js';
import { urlTest } from '../formats/url.js';
import { URL_SCHEMES } from '../formats/url-schemes.js';
import { uuidVersionOf } from '../formats/uuid.js';
import { toText } from '../values/text.js';
import type { BuiltRule, JsonSchema, RuleDefinition } from './definition.js';
import { namedRule, plainRule } from './named-rule.js';
import { exactCheck, exactTextOf } from './rounded.js';

const HEX = '[0-9a-fA-F]';
const SCHEME = '[a-zA-Z][a-zA-Z0-9+.-]*';
const UUID_PATTERN = `^${HEX}{8}-${HEX}{4}-${HEX}{4}-${HEX}{4}-${HEX}{12}$`;
/** The same without counted repeats, which V8 runs at less than half the speed. */
const UUID = new RegExp(`^${[8, 4, 4, 4, 12].map((length) => HEX.repeat(length)).join('-')}$`);
const ULID = /^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/;
const HEX_COLOR = new RegExp(`^#(?:${HEX}{3,4}|${HEX}{6}|${HEX}{8})$`);
const MAC_ADDRESS = new RegExp(`^(?:${HEX}{2}(?:(?::${HEX}{2}){5}|(?:-${HEX}{2}){5})|${HEX}{4}(?:\\.${HEX}{4}){2})$`);
const ASCII = /^[\t\n\r -~]*$/;

/**
 * A joiner as it is spelt in the scripts that have them, from Arabic to Sinhala, and in Myanmar, Khmer and Mongolian:
 * inside a word, or after a mark. Among Latin letters it would only make one name look like another.
 */
const JOINER =
  /(?<=[\u0600-\u0dff\u1000-\u109f\u1780-\u18af])(?:[\u200c\u200d](?=[\p{L}\p{M}])|(?<=\p{M})[\u200c\u200d])/gu;

/** The bits that padding leaves over must be zero, so that each value has one spelling. */
const BASE64_END = '(?:[AQgw]==|[AEIMQUYcgkosw048]=)';
const BASE64 = new RegExp(`^[A-Za-z0-9+/]+${BASE64_END}?$`);

/** Rules for text in a well-known format. */
export const formatRules: readonly RuleDefinition[] = [
  namedRule('url', (parameters) => {
    const schemes = parameters.texts.filter((text) => text.trim() !== '').map(readScheme);
    return {
      check: urlTest(schemes.length > 0 ? new Set(schemes) : URL_SCHEMES),
      schema: {
        type: 'string',
        pattern: `^${SCHEME}://`,
        description: schemes.length > 0 ? `A URL for ${schemes.join(' or ')}.` : 'A URL.',
        examples: [`${schemes[0] ?? 'https'}://example.com`],
      },
    };
  }),
  namedRule('uuid', (parameters) => {
    const versions = new Set<unknown>(parameters.texts.filter((text) => text.trim() !== '').map(readUuidVersion));
    if (versions.size === 0)
      return { check: isUuid, schema: { type: 'string', pattern: UUID_PATTERN, format: 'uuid' } };
    return textThat((text) => versions.has(uuidVersionOf(text)), {
      description: `A UUID of version ${parameters.texts.join(' or ')}.`,
    });
  }),
  plainRule('ulid', textMatching(ULID)),
  plainRule(
    'ip',
    textThat((text) => isIpv4(text) || isIpv6(text), {
      anyOf: ['ipv4', 'ipv6'].map((format) => ({ type: 'string', format })),
    }),
  ),
  plainRule('ipv4', textThat(isIpv4, { format: 'ipv4' })),
  plainRule('ipv6', textThat(isIpv6, { format: 'ipv6' })),
  plainRule('mac_address', textMatching(MAC_ADDRESS)),
  plainRule('hex_color', textMatching(HEX_COLOR)),
  plainRule('ascii', textMatching(ASCII)),
  plainRule(
    'base64',
    textThat((text) => text.length % 4 === 0 && BASE64.test(text), {
      pattern: `^(?=.)(?:[A-Za-z0-9+/]{4})*(?:(?=.{4}$)[A-Za-z0-9+/]+${BASE64_END})?$`,
    }),
  ),
  plainRule('json', {
    check: (value) => isJson(toText(value) ?? ''),
    schema: { type: 'string', description: 'JSON text.' },
  }),
  alphabet('alpha', { ascii: 'a-zA-Z', unicode: '\\p{L}\\p{M}', takesNumbers: false }),
  alphabet('alpha_num', { ascii: 'a-zA-Z0-9', unicode: '\\p{L}\\p{M}\\p{N}', takesNumbers: true }),
  alphabet('alpha_dash', { ascii: 'a-zA-Z0-9_-', unicode: '\\p{L}\\p{M}\\p{N}_-', takesNumbers: true }),
];

function isUuid(value: unknown): boolean {
  return typeof value === 'string' && UUID.test(value);
}

function textThat(test: (text: string) => boolean, keywords?: JsonSchema): BuiltRule {
  return {
    check: (value) => typeof value === 'string' && test(value),
    schema: keywords && { type: 'string', ...keywords },
  };
}

function textMatching(pattern: RegExp): BuiltRule {
  return {
    check: (value) => typeof value === 'string' && pattern.test(value),
    schema: { type: 'string', pattern: pattern.source },
  };
}

/** A rule that allows only some characters: those of any script, or with `:ascii` those of ASCII. */
function alphabet(name: string, allowed: { ascii: string; unicode: string; takesNumbers: boolean }): RuleDefinition {
  return namedRule(name, (parameters) => {
    const isAscii = parameters.options('ascii').has('ascii');
    const characters = isAscii ? allowed.ascii : allowed.unicode;
    const outsider = new RegExp(`[^${characters}]`, 'u');
    const isWord = (text = ''): boolean =>
      text !== '' && (!outsider.test(text) || !outsider.test(text.replace(JOINER, '')));
    const pattern = `^[${isAscii ? '' : '\\u200c\\u200d'}${characters}]+$`;
    if (!allowed.takesNumbers) return textThat(isWord, { pattern });
    return { ...exactCheck((value) => isWord(exactTextOf(value))), schema: () => ({ type: 'string', pattern }) };
  });
}

function readScheme(text: string): string {
  const scheme = text.trim().toLowerCase();
  if (new RegExp(`^${SCHEME}$`).test(scheme)) return scheme;
  throw new Error(`needs a protocol's bare name, such as https, where it has "${text}"`);
}

/** A number that is no version is allowed and matches nothing, as in Laravel. */
function readUuidVersion(text: string): number | 'max' {
  const version = text.trim();
  if (version === 'max') return version;
  if (version === 'nil') return 0;
  if (/^\d+$/.test(version)) return Number(version);
  throw new Error(`needs a version from 1 to 8, nil or max where it has "${text}"`);
}
