import { toDnsName } from '../formats/host-name.js';
import { hasAddress } from '../services/dns.js';
import type { RuleDefinition } from './definition.js';

const AUTHORITY = /^(?:[a-z][a-z\d+.-]*:)?\/\/([^/?#]+)/i;

/** Rules that ask DNS. They never connect to the host itself. */
export const networkRules: readonly RuleDefinition[] = [
  {
    name: 'active_url',
    build(parameters) {
      parameters.options();
      return {
        // Asynchronous for every value, so that a forgotten `run()` shows at once.
        async perform(value, { settings }) {
          const host = typeof value === 'string' ? hostOf(value) : undefined;
          return host !== undefined && hasAddress(host, settings.dns);
        },
      };
    },
  },
];

function hostOf(url: string): string | undefined {
  const authority = AUTHORITY.exec(url)?.[1];
  // `URL` would drop white space and stop at a backslash, and so look up a host that the value does not name.
  return authority === undefined || /[\s\\]/.test(authority) ? undefined : toDnsName(authority);
}
