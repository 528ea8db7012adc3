import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { aggregate } from 'mingo';
import { BSON, type Document } from 'mongodb';

const OP_REPLY = 1;
const OP_QUERY = 2004;
const OP_MSG = 2013;
const HEADER_LENGTH = 16;
const HELLO = {
  isWritablePrimary: true,
  helloOk: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 16 * 1024 * 1024,
  maxWriteBatchSize: 100_000,
  logicalSessionTimeoutMinutes: 30,
};

/**
 * Stands in for MongoDB on loopback, so that the real driver and Mongoose can connect. It speaks the wire protocol,
 * keeps inserted documents in memory, and has mingo evaluate pipelines. It knows no indexes and no collations.
 */
export class StandInServer {
  /** The `aggregate` commands that it has received. */
  readonly received: Document[] = [];
  /** While it is set, `aggregate` fails with this message. */
  failure: string | undefined;
  readonly #collections = new Map<string, Document[]>();
  readonly #server = createServer((socket) => this.#serve(socket));

  /** Listens, and gives its address. */
  async start(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `mongodb://127.0.0.1:${(this.#server.address() as AddressInfo).port}/test`;
  }

  /** Ends once its clients have closed. */
  async stop(): Promise<void> {
    await once(this.#server.close(), 'close');
  }

  #serve(socket: Socket): void {
    let unread = Buffer.alloc(0);
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk]);
      while (unread.length >= HEADER_LENGTH && unread.length >= unread.readInt32LE(0)) {
        const message = unread.subarray(0, unread.readInt32LE(0));
        unread = unread.subarray(message.length);
        socket.write(this.#reply(message));
      }
    });
  }

  /** Only the handshake comes as the older OP_QUERY. The body of an OP_MSG follows its flags and a section's kind. */
  #reply(message: Buffer): Buffer {
    const isHandshake = message.readInt32LE(12) === OP_QUERY;
    const start = HEADER_LENGTH + (isHandshake ? 20 : 5);
    const answer = isHandshake ? HELLO : this.#run(readCommand(message));
    const reply = Buffer.concat([Buffer.alloc(start), BSON.serialize({ ok: 1, ...answer })]);
    reply.writeInt32LE(reply.length, 0);
    reply.writeInt32LE(message.readInt32LE(4), 8);
    reply.writeInt32LE(isHandshake ? OP_REPLY : OP_MSG, 12);
    if (isHandshake) reply.writeInt32LE(1, start - 4);
    return reply;
  }

  #run(command: Document): Document {
    const name = command.insert ?? command.aggregate;
    if (name === undefined) return HELLO;
    const documents = this.#collections.get(name) ?? [];
    if (command.insert) {
      this.#collections.set(name, [...documents, ...command.documents]);
      return { n: command.documents.length };
    }
    this.received.push(command);
    if (this.failure) return { ok: 0, code: 8, errmsg: this.failure };
    const firstBatch = aggregate(documents, command.pipeline);
    return { cursor: { id: BSON.Long.ZERO, ns: `${command.$db}.${name}`, firstBatch } };
  }
}

/** An OP_MSG holds one document, and may hold lists of more that belong under its keys. */
function readCommand(message: Buffer): Document {
  const command: Document = {};
  for (let start = HEADER_LENGTH + 5; start < message.length; start += message.readInt32LE(start) + 1) {
    const section = message.subarray(start, start + message.readInt32LE(start));
    if (message[start - 1] === 0) {
      Object.assign(command, BSON.deserialize(section));
      continue;
    }
    const keyEnd = section.indexOf(0, 4);
    const documents: Document[] = [];
    for (let at = keyEnd + 1; at < section.length; at += section.readInt32LE(at)) {
      documents.push(BSON.deserialize(section.subarray(at, at + section.readInt32LE(at))));
    }
    command[section.toString('utf8', 4, keyEnd)] = documents;
  }
  return command;
}
