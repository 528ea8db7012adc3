import { DEFAULT_TIMEOUT, timeouts } from './lookups.js';

/** The kinds of DNS record that rules ask for. */
export type DnsRecordType = 'A' | 'AAAA' | 'MX';

/** Answers `active_url` and `email:dns`. */
export interface DnsService {
  /** A host's addresses, or for `MX` the names of its mail servers; none where the host is unknown. */
  resolve(host: string, type: DnsRecordType): Promise<readonly string[]>;
}

/** The options of `nodeDns()`. */
export interface NodeDnsOptions {
  /** The servers to ask, such as `192.0.2.53` or `127.0.0.1:5353`. The default is the system's. */
  readonly servers?: readonly string[];
  /** How many milliseconds a look-up may take. The default is 5,000. */
  readonly timeout?: number;
  /** Told of a time-out or an outage, for which the field fails. It may throw to make that an error instead. */
  readonly onError?: (error: unknown) => void;
}

const NO_SUCH_RECORD: ReadonlySet<unknown> = new Set(['ENOTFOUND', 'ENODATA', 'EBADNAME']);

/** What a failed look-up gives. It is empty like the answer that there are no records, but can be told from it. */
const NO_ANSWER: readonly string[] = Object.freeze([]);

/** Looks names up with Node's resolver. This is the default `dns` service. */
export function nodeDns({ servers, timeout = DEFAULT_TIMEOUT, onError }: NodeDnsOptions = {}): DnsService {
  const service: DnsService = {
    async resolve(host, type) {
      const dns = globalThis.process?.getBuiltinModule?.('node:dns/promises');
      if (!dns) throw new Error('This runtime has no DNS. Give the factory one: Validator.configure({ dns }).');
      // Cancelling stops all of a resolver's queries, so each look-up has its own.
      const resolver = new dns.Resolver({ timeout: Math.ceil(timeout / 4) });
      if (servers) resolver.setServers(servers);
      const timer = setTimeout(() => resolver.cancel(), timeout);
      try {
        if (type === 'MX') return (await resolver.resolveMx(host)).map((record) => record.exchange);
        return await (type === 'A' ? resolver.resolve4(host) : resolver.resolve6(host));
      } catch (error) {
        if (NO_SUCH_RECORD.has((error as { code?: unknown }).code)) return [];
        onError?.(error);
        return NO_ANSWER;
      } finally {
        clearTimeout(timer);
      }
    },
  };
  timeouts.set(service, timeout);
  return service;
}

/** Whether a host has an IPv4 or an IPv6 address. */
export async function hasAddress(host: string, dns: DnsService): Promise<boolean> {
  const answers = await Promise.all([dns.resolve(host, 'A'), dns.resolve(host, 'AAAA')]);
  return answers.some((addresses) => addresses.length > 0);
}

/** Whether a host takes mail: through its mail servers or, with none, itself. A "null MX" (RFC 7505) declines it. */
export async function acceptsMail(host: string, dns: DnsService): Promise<boolean> {
  const servers = await dns.resolve(host, 'MX');
  if (servers === NO_ANSWER) return false;
  return servers.length > 0 ? servers.every((server) => server !== '' && server !== '.') : hasAddress(host, dns);
}
