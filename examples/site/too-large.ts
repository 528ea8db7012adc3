import { redirectBack, ValidationException } from '@formrequest/express';
import type { ErrorRequestHandler } from 'express';
import multer from 'multer';
import { PHOTO_TOO_LARGE } from '../requests/photo-request.js';

/** Sends a browser back to a form whose body was too large to read. No field is known, so the error is the form's. */
export function formTooLarge(errorBag?: string): ErrorRequestHandler {
  return async (error, req, res, next) => {
    if (error?.type !== 'entity.too.large' || req.accepts('json', 'html') !== 'html') return next(error);
    const errors = { form: 'That was too much text to send. Please fill in the form again.' };
    await redirectBack(req, res, { errors, errorBag });
  };
}

/** The parser stops a huge file before the rules see it, and its own error would not name their limit. */
export const photoTooLarge: ErrorRequestHandler = (error, _req, _res, next) => {
  const isTooLarge = error instanceof multer.MulterError && error.code === 'LIMIT_FILE_SIZE';
  next(isTooLarge ? ValidationException.withMessages({ photo: PHOTO_TOO_LARGE }) : error);
};
