import { MongoClient } from 'mongodb';
import { vi } from 'vitest';
import { startMongod } from '../../databases/servers.js';

/** Starts the `mongod` on the path as a replica set of one, since transactions need a replica set. */
export async function startMongodb(): Promise<{ address: string; stop(): Promise<void> }> {
  const { connection, stop } = await startMongod();
  const host = `${connection.host}:${connection.port}`;
  const address = `mongodb://${host}/${connection.database}?directConnection=true`;
  const client = new MongoClient(address);
  try {
    const admin = client.db('admin');
    await admin.command({ replSetInitiate: { _id: 'test', members: [{ _id: 0, host }] } });
    await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, 60_000);
    return { address, stop };
  } catch (error) {
    await stop();
    throw error;
  } finally {
    await client.close();
  }
}
