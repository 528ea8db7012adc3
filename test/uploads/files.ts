import { UploadedFile } from '@formrequest/core';

const pixels = new Uint8Array(await UploadedFile.fakeImage('photo.png', 100, 80).bytes());

/** A PNG of 100×80 pixels, just over a kilobyte, that claims to be text. */
export function photo(name = 'photo.png'): File {
  return new File([pixels], name, { type: 'text/plain' });
}

/** Text that claims to be a PNG. */
export function impostor(): File {
  return new File(['Not a picture'], 'photo.png', { type: 'image/png' });
}

/** What a browser sends for a file input that was left empty. */
export function nothing(): File {
  return new File([], '');
}
