import type { Content } from './content.js';

/** The bytes of a blank image besides its pixels. */
const JPEG_OVERHEAD = 140;
const PNG_OVERHEAD = 68;

/** A blank image. Its length is known at once, and the code that draws it is loaded when it is first read. */
export function blankContent(type: 'image/jpeg' | 'image/png', width: number, height: number): Content {
  const columns = Math.ceil(width / 8);
  const isJpeg = type === 'image/jpeg';
  let bytes: Uint8Array | undefined;
  return {
    size: isJpeg
      ? JPEG_OVERHEAD + Math.ceil((columns * Math.ceil(height / 8)) / 4)
      : PNG_OVERHEAD + (6 + columns) * height,
    async read(start, length) {
      const { blankJpeg, blankPng } = await import('./blank-image.js');
      bytes ??= (isJpeg ? blankJpeg : blankPng)(width, height);
      return bytes.subarray(start, start + length);
    },
  };
}
