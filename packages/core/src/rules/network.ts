import { domainOf } from '../formats/email-rfc.js';
import { toDnsName } from '../formats/host-name.js';
import { logOutage, pwnedPasswords } from '../services/breached-passwords.js';
import { acceptsMail, type DnsService, hasAddress, nodeDns } from '../services/dns.js';
import { Lookups } from '../services/lookups.js';
import type { RuleContext, RuleDefinition } from './definition.js';
import { emailWithStyles } from './email-styles.js';
import { namedRule, plainRule } from './named-rule.js';

const AUTHORITY = /^(?:[a-z][a-z\d+.-]*:)?\/\/([^/?#]+)/i;

/** Top-level names that never exist on the public internet (RFC 2606, RFC 6762). */
const RESERVED = /\.(?:test|example|invalid|localhost|local|intranet|internal|private|corp|home|lan)$/;

const HOSTS_AT_ONCE = 64;
const PASSWORDS_AT_ONCE = 8;

// Each is the key of its own look-ups in `context.once()`.
const addressLookups = (): Lookups<boolean> => new Lookups(HOSTS_AT_ONCE);
const mailLookups = (): Lookups<boolean> => new Lookups(HOSTS_AT_ONCE);
const breachLookups = (): Lookups<number> => new Lookups(PASSWORDS_AT_ONCE);

/** Rules that ask DNS or a register of leaked passwords. They never connect to a host that a value names. */
export const networkRules: readonly RuleDefinition[] = [
  emailWithStyles((contexts) => askDns(contexts, mailLookups, hostOfAddress, acceptsMail)),
  plainRule('active_url', { performAll: (contexts) => askDns(contexts, addressLookups, hostOfUrl, hasAddress) }),
  namedRule('password.uncompromised', { skipsAfterFailure: true, maxParameters: 1 }, (parameters) => {
    const threshold = parameters.texts.length > 0 ? parameters.count(0) : 0;
    return { performAll: async (contexts) => (await countBreaches(contexts)).map((count) => count <= threshold) };
  }),
];

/** How often each value has leaked. It is 0 for what is not text, and in an outage. */
async function countBreaches(contexts: readonly RuleContext[]): Promise<number[]> {
  const [first] = contexts;
  if (!first) return [];
  const service = first.settings.breachedPasswords ?? pwnedPasswords();
  const passwords = contexts.map(({ value }) => value).filter((value) => typeof value === 'string');
  const counts = await first
    .once(breachLookups)
    .ask(passwords, { service, isList: isInList(first) }, (password) => service.count(password));
  if (passwords.some((password) => !counts.has(password))) {
    logOutage(new Error('The service timed out, so the rest of a list was not looked up.'));
  }
  // An answer that is no number must not count as "never leaked".
  return contexts.map(({ value }) => (typeof value === 'string' && counts.has(value) ? Number(counts.get(value)) : 0));
}

async function askDns(
  contexts: readonly RuleContext[],
  lookups: () => Lookups<boolean>,
  hostOf: (value: string) => string | undefined,
  test: (host: string, dns: DnsService) => Promise<boolean>,
): Promise<boolean[]> {
  const [first] = contexts;
  if (!first) return [];
  const service = first.settings.dns ?? nodeDns();
  const hosts = contexts.map(({ value }) => (typeof value === 'string' ? hostOf(value) : undefined));
  const named = hosts.filter((host) => host !== undefined);
  const answers = await first
    .once(lookups)
    .ask(named, { service, isList: isInList(first) }, (host) => test(host, service));
  return hosts.map((host) => host !== undefined && answers.get(host) === true);
}

/** Rules that were made for one row have its index in their name instead of a wildcard. */
function isInList({ keys, attribute }: RuleContext): boolean {
  return keys.length > 0 || /\.\d+(?:\.|$)/.test(attribute);
}

function hostOfUrl(url: string): string | undefined {
  const authority = AUTHORITY.exec(url)?.[1];
  // `URL` would drop white space and stop at a backslash, and so look up a host that the value does not name.
  return authority === undefined || /[\s\\]/.test(authority) ? undefined : toDnsName(authority);
}

function hostOfAddress(address: string): string | undefined {
  const host = toDnsName(domainOf(address));
  return host?.includes('.') && !RESERVED.test(host) ? host : undefined;
}
