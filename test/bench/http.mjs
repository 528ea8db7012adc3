import { once } from 'node:events';
import { connect } from 'node:net';
import { median, start } from './contest.mjs';
import { printTable } from './table.mjs';
import { workloads } from './workloads.mjs';

const CONNECTIONS = 16;

/** A client on bare sockets, so that it is far quicker than the server that it keeps busy. */
async function createLoad(port, bodies) {
  const requests = bodies.map((body) =>
    Buffer.from(
      `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
    ),
  );
  const sockets = Array.from({ length: CONNECTIONS }, () => connect({ port, host: '127.0.0.1', noDelay: true }));
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));

  /** Requests a second, over so many milliseconds. */
  async function measure(milliseconds) {
    const begin = performance.now();
    let answered = 0;
    const keepBusy = async (socket) => {
      while (performance.now() - begin < milliseconds) {
        socket.write(requests[answered % requests.length]);
        const [answer] = await once(socket, 'data');
        if (answer.toString('latin1', 9, 12) !== '200') throw new Error(`The server answered ${answer}`);
        answered++;
      }
    };
    await Promise.all(sockets.map(keepBusy));
    return (answered * 1000) / (performance.now() - begin);
  }
  return { measure, close: () => sockets.map((socket) => socket.destroy()) };
}

async function compare(framework, { schema, bodies }, rounds) {
  const server = await start('http-server.mjs', [framework, schema]);
  const [plain, validated] = await Promise.all(server.greeting.map((port) => createLoad(port, bodies)));
  for (const load of [plain, validated]) await load.measure(3000);
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    // Either may go first, or whatever comes at fixed intervals, such as garbage collection, could keep hitting one.
    const rates = new Map();
    for (const load of Math.random() < 0.5 ? [plain, validated] : [validated, plain])
      rates.set(load, await load.measure(50));
    pairs.push([rates.get(plain), rates.get(validated)]);
  }
  for (const load of [plain, validated]) load.close();
  server.stop();
  const share = median(pairs.map(([without, withUs]) => withUs / without));
  return `${(share * 100).toFixed(1)}% of ${Math.round(median(pairs.map(([without]) => without)) / 100) * 100}/s`;
}

/** Requests a second with validation, as a share of the same route without. */
export async function http(rounds) {
  const chosen = workloads.filter(({ name }) => name === 'signup' || name === 'order');
  const rows = [['', ...chosen.map(({ name }) => name)]];
  for (const framework of ['Express', 'Koa']) {
    const cells = [];
    for (const workload of chosen) cells.push(await compare(framework, workload, rounds * 12));
    rows.push([framework, ...cells]);
  }
  printTable('HTTP throughput beside the same route with no validation', rows);
}
