import type { Presence, PresenceVerifier } from './verifier.js';

/** The verifier for a rule's table, and the table without its connection. A prefix that names none is a schema. */
export function resolveTable(presence: Presence | undefined, name: string): [PresenceVerifier, table: string] {
  if (!presence) {
    throw new Error(
      `A database rule looks in "${name}", but no presence is set. Call ` +
        'Validator.configure({ presence: sqlPresence({ dialect, query }) }), or give `presence` to your ValidatorFactory.',
    );
  }
  const connections = isVerifier(presence) ? { default: presence } : presence;
  const dot = name.indexOf('.');
  const isNamed = dot > 0 && Object.hasOwn(connections, name.slice(0, dot));
  const verifier = connections[isNamed ? name.slice(0, dot) : 'default'];
  if (verifier && isVerifier(verifier)) return [verifier, isNamed ? name.slice(dot + 1) : name];
  throw new Error(
    `A database rule looks in "${name}", but presence has no verifier for it. Set presence to sqlPresence(…), ` +
      'knexPresence(knex), mongoPresence(db) or an object with an exists() method, or to several of these by name: { default, reports }.',
  );
}

function isVerifier(presence: Presence): presence is PresenceVerifier {
  return typeof presence.exists === 'function';
}
