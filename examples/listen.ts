import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves an app on `PORT`, for this machine alone, and prints its address and a request to try. */
export function listen(name: string, app: RequestListener, defaultPort: number, path: string, input: object): void {
  const server = createServer(app).listen(Number(process.env.PORT ?? defaultPort), '127.0.0.1', () => {
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const body = JSON.stringify(input);
    console.log(`${name} is running at ${address}\n\nTry:\n`);
    console.log(`  curl ${address}${path} -H 'Content-Type: application/json' -d '${body}'\n`);
  });
  server.on('error', (error) => {
    console.error(`${error.message}\nSet PORT to choose another port.`);
    process.exitCode = 1;
  });
}
