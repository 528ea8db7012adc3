/** A real, plain grey JPEG: each block of 8×8 pixels is two zero bits. */
export function blankJpeg(width: number, height: number): Uint8Array {
  const segment = (marker: number, ...data: number[]): number[] => [
    0xff,
    marker,
    ...bigEndian(data.length + 2, 2),
    ...data,
  ];
  const huffmanTable = (id: number): number[] => segment(0xc4, id, 1, ...new Uint8Array(16));
  return concat(
    [0xff, 0xd8],
    segment(0xdb, 0, ...new Uint8Array(64).fill(1)),
    segment(0xc0, 8, ...bigEndian(height, 2), ...bigEndian(width, 2), 1, 1, 0x11, 0),
    huffmanTable(0x00),
    huffmanTable(0x10),
    segment(0xda, 1, 1, 0, 0, 63, 0),
    new Uint8Array(Math.ceil((Math.ceil(width / 8) * Math.ceil(height / 8)) / 4)),
    [0xff, 0xd9],
  );
}

/** A real, plain black PNG: one bit a pixel, each row a block without compression. */
export function blankPng(width: number, height: number): Uint8Array {
  const rowLength = 1 + Math.ceil(width / 8);
  const blockHeader = [0, ...bigEndian(rowLength, 2).reverse(), ...bigEndian(~rowLength, 2).reverse()];
  const blocks = new Uint8Array((5 + rowLength) * height);
  for (let at = 0; at < blocks.length; at += 5 + rowLength) blocks.set(blockHeader, at);
  const lastBlock = [1, 0, 0, 0xff, 0xff];
  const adlerChecksum = [...bigEndian((rowLength * height) % 65521, 2), 0, 1];
  return concat(
    [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a],
    pngChunk('IHDR', [...bigEndian(width, 4), ...bigEndian(height, 4), 1, 0, 0, 0, 0]),
    pngChunk('IDAT', concat([0x78, 0x01], blocks, lastBlock, adlerChecksum)),
    pngChunk('IEND', []),
  );
}

function pngChunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = concat(new TextEncoder().encode(name), data);
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return concat(bigEndian(data.length, 4), body, bigEndian(~crc, 4));
}

function bigEndian(number: number, length: number): number[] {
  return Array.from({ length }, (_, index) => (number >>> (8 * (length - 1 - index))) & 0xff);
}

function concat(...parts: ArrayLike<number>[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}
