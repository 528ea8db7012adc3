import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { errorHandler, type FlashLocals, flash, validate } from '@formrequest/express';
import express from 'express';
import session from 'express-session';
import multer from 'multer';
import { NewsletterRequest } from '../requests/newsletter-request.js';
import { PhotoRequest } from '../requests/photo-request.js';
import { SignUpRequest } from '../requests/sign-up-request.js';
import { createUser } from '../users.js';
import { homePage, type Visitor } from './home-page.js';
import { pageScript } from './page-script.js';
import { formTooLarge, photoTooLarge } from './too-large.js';

declare module 'express-session' {
  interface SessionData extends Visitor {}
}

const upload = multer({ limits: { fileSize: 5 * 1024 * 1024, files: 1 } });

/** A server-rendered site with three forms. It keeps everything in memory. */
export const site = express();

// Headers like helmet's. Without a `Referer`, a failed form goes back to the last page that flash() saw.
site.use((_req, res, next) => {
  res.set({ 'Referrer-Policy': 'no-referrer', 'Content-Security-Policy': "default-src 'self'; img-src 'self' data:" });
  next();
});
site.use(express.static(fileURLToPath(new URL('public', import.meta.url))));
site.get('/live-validation.js', (_req, res) => res.type('js').send(pageScript));
site.use(session({ secret: randomUUID(), resave: false, saveUninitialized: false, cookie: { sameSite: 'lax' } }));
site.use(flash());
// A careless paste should reach the rules, which name the field and keep the rest of the form.
site.use(express.json(), express.urlencoded({ limit: '500kb' }));

site.get('/', (req, res) => {
  const page = homePage(res.locals as FlashLocals, req.session);
  delete req.session.done;
  res.set('Cache-Control', 'no-store').send(String(page));
});

// A form's address can end up in the address bar, or in a bookmark.
for (const form of ['sign-up', 'newsletter', 'photo']) site.get(`/${form}`, (_req, res) => res.redirect(`/#${form}`));

site.post('/sign-up', validate(SignUpRequest), async (req, res) => {
  const user = SignUpRequest.from(req).validated();
  await createUser(user);
  req.session.done = { form: 'sign-up', message: `Welcome, ${user.name}. Your account is ready.` };
  res.redirect(303, '/');
});

site.post('/newsletter', validate(NewsletterRequest), (req, res) => {
  const { email } = NewsletterRequest.from(req).validated();
  req.session.done = { form: 'newsletter', message: `${email} is on the list.` };
  res.redirect(303, '/');
});

site.post('/photo', upload.single('photo'), validate(PhotoRequest), async (req, res) => {
  const { photo } = PhotoRequest.from(req).validated();
  req.session.photo = `data:${await photo.mimeType()};base64,${Buffer.from(await photo.bytes()).toString('base64')}`;
  req.session.done = { form: 'photo', message: 'Photo saved.' };
  res.redirect(303, '/');
});

site.use('/sign-up', formTooLarge());
site.use('/newsletter', formTooLarge('newsletter'));
site.use('/photo', photoTooLarge);
site.use(errorHandler({ bodyErrors: true }));
