/** Text as bytes, one to a character. */
export const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');

/** Parts in a row, with text as one byte to a character. */
export const join = (...parts: (string | Uint8Array)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? bytes(part) : part)));

/** Big-endian numbers of four bytes. */
export const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer).swap32();

function box(type: string, ...parts: (string | Uint8Array)[]): Buffer {
  const payload = join(...parts);
  return join(u32(payload.length + 8), type, payload);
}

/** An MP4 file of a brand, with its index after the media and one 120×80 track of each kind. */
export function mp4(brand: string, ...kinds: string[]): Buffer {
  const header = box('tkhd', Buffer.alloc(76), u32(120 << 16, 80 << 16));
  const tracks = kinds.map((kind) => box('trak', header, box('mdia', box('hdlr', u32(0, 0), kind, u32(0, 0, 0)))));
  return join(box('ftyp', brand, u32(0)), box('mdat', Buffer.alloc(40, 7)), box('moov', ...tracks));
}

/** A HEIF file whose primary image is the second, of 121×81 pixels, after a larger tile. */
export function heif(brand: string, { quarters = 0, wide = false } = {}): Buffer {
  const own = join(box('ispe', u32(0, 121, 81)), box('irot', Uint8Array.of(quarters)));
  const associations = wide
    ? join('\x01\0\0\x01', u32(2), u32(1), '\x01\0\x01', u32(2), '\x02\x80\x02\x80\x03')
    : join(u32(0, 2), '\0\x01\x01\x01', '\0\x02\x02\x82\x83');
  const properties = box('iprp', box('ipco', box('ispe', u32(0, 122, 82)), own), box('ipma', associations));
  return join(box('ftyp', brand, u32(0)), box('meta', u32(0), box('pitm', u32(0), '\0\x02'), properties));
}

/** A live recording, whose segment has no size. A track's type is 1 for video and 2 for sound. */
export function matroska(documentType: string, ...trackTypes: number[]): Buffer {
  const element = (id: string, payload: Buffer): Buffer => join(id, Uint8Array.of(0x80 | payload.length), payload);
  const tracks = trackTypes.map((type) => element('\xae', join('\xd7\x81\x01\x83\x81', Uint8Array.of(type))));
  return join(
    element('\x1a\x45\xdf\xa3', element('\x42\x82', bytes(documentType))),
    '\x18\x53\x80\x67\x01\xff\xff\xff\xff\xff\xff\xff',
    element('\x11\x4d\x9b\x74', element('\x4d\xbb', element('\x53\xab', bytes('\x1f\x43\xb6\x75')))),
    element('\xec', Buffer.alloc(9)),
    element('\x16\x54\xae\x6b', join(...tracks)),
    '\x1f\x43\xb6\x75\xff\xe7\x81\0',
  );
}

/** A Windows Media file with these streams. */
export function asf(...streams: ('audio' | 'video')[]): Buffer {
  const kinds = { audio: '409e69f84d5bcf11a8fd00805f5c442b', video: 'c0ef19bc4d5bcf11a8fd00805f5c442b' };
  const objects = streams.map((kind) => `9107dcb7b7a9cf118ee600c00c2053652800000000000000${kinds[kind]}`);
  return Buffer.from(`3026b2758e66cf11a6d900aa0062ce6c${'00'.repeat(14)}${objects.join('')}`, 'hex');
}

/** Two frames of MP3 at 128 kbit/s and 44.1 kHz. */
export const MP3_FRAMES = Buffer.alloc(2 * 417, Buffer.concat([bytes('\xff\xfb\x90\0')], 417));

/** A PDF with as little in it as a reader needs. */
export const PDF = '%PDF-1.4\n1 0 obj\n<< /Type /Catalog >>\nendobj\ntrailer\n<< /Root 1 0 R >>\n%%EOF\n';
