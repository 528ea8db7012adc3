import { AppRequest } from './app-request.js';

/** A profile photo. */
export class PhotoRequest extends AppRequest {
  redirect = '/#photo';

  rules() {
    return { photo: 'required|image|max:500|dimensions:min_width=80,min_height=80' } as const;
  }

  messages() {
    return { 'photo.dimensions': 'The photo must be at least :min_width by :min_height pixels.' };
  }
}
