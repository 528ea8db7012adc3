import { defineRules, type Fail, type UploadedFile } from '@formrequest/core';
import sharp from 'sharp';
import { AppRequest } from './app-request.js';

/** The formats that every browser shows. The rule `image` would take HEIC too. */
export const PHOTO_TYPES = 'image/jpeg,image/png,image/gif,image/webp,image/avif';

/** The message for a photo over the rule's limit, or over the parser's. */
export const PHOTO_TOO_LARGE = 'The photo must be 500 KB or smaller.';

const FORMATS = 'a JPEG, PNG, GIF, WebP or AVIF image';

/** A profile photo. */
export class PhotoRequest extends AppRequest {
  rules() {
    const size = 'dimensions:min_width=80,min_height=80,max_width=6000,max_height=6000';
    return defineRules({ photo: ['bail', 'required', 'file', `mimetypes:${PHOTO_TYPES}`, 'max:500', size, decodes] });
  }

  messages() {
    return {
      'photo.mimetypes': `The photo must be ${FORMATS}.`,
      'photo.max': PHOTO_TOO_LARGE,
      'photo.dimensions': 'The photo must be from :min_width by :min_height to :max_width by :max_height pixels.',
    };
  }
}

/** The built-in rules read a file's header. Only decoding shows that the rest of the picture is there. */
async function decodes(_field: string, photo: unknown, fail: Fail): Promise<void> {
  const image = sharp(await (photo as UploadedFile).bytes(), { failOn: 'error' });
  await image.stats().catch(() => fail(`That file is damaged. Choose ${FORMATS}.`));
}
