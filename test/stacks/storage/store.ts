import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A stand-in for one bucket, which speaks enough of S3's API and of Cloud Storage's to add and delete objects. */
export interface Store {
  readonly endpoint: string;
  /** The objects, by key. */
  readonly objects: Map<string, Buffer>;
}

type Api = (store: Store, url: URL, request: IncomingMessage, body: Buffer, response: ServerResponse) => void;

/** Starts a store on loopback. It stops when the test ends. */
export async function startStore(): Promise<Store> {
  const s3 = s3Api();
  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? '', store.endpoint);
    const api = url.pathname.startsWith('/bucket/') ? s3 : cloudStorageApi;
    api(store, url, request, await buffer(request), response);
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const store: Store = { endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, objects: new Map() };
  return store;
}

function s3Api(): Api {
  const parts: Buffer[] = [];
  return ({ objects }, { pathname, searchParams }, { method }, body, response) => {
    const key = decodeURIComponent(pathname.slice('/bucket/'.length));
    response.setHeader('ETag', '"tag"');
    if (method === 'DELETE') objects.delete(key);
    else if (searchParams.has('uploads')) response.write('<Result><UploadId>1</UploadId></Result>');
    else if (searchParams.has('partNumber')) parts[Number(searchParams.get('partNumber')) - 1] = body;
    else if (searchParams.has('uploadId')) {
      objects.set(key, Buffer.concat(parts.splice(0)));
      response.write('<Result><ETag>"tag-2"</ETag></Result>');
    } else objects.set(key, body);
  };
}

const cloudStorageApi: Api = ({ endpoint, objects }, url, { method }, body, response) => {
  if (method === 'DELETE') {
    response.statusCode = objects.delete(decodeURIComponent(url.pathname.replace(/.*\/o\//, ''))) ? 204 : 404;
  } else if (method === 'POST') {
    response.setHeader('Location', `${endpoint}/session${url.search}`);
  } else {
    const name = url.searchParams.get('name') ?? '';
    objects.set(name, body);
    response.setHeader('Content-Type', 'application/json');
    const size = String(body.length);
    response.write(JSON.stringify({ bucket: 'bucket', name, size, crc32c: crc32c(body) }));
  }
};

/** Google's client compares this checksum with its own. */
function crc32c(bytes: Uint8Array): string {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0);
  }
  return Buffer.from(Int32Array.of(~crc).buffer).reverse().toString('base64');
}
