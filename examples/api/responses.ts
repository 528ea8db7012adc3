import { Rule } from '@formrequest/koa';

// These rules check nothing. They give the document its named components, and a client its types.

/** What a webhook's sender gets back. */
export const receipt = Rule.object({ id: 'required|string' }).meta({ id: 'Receipt' });

/** What became of a bulk import. */
export const report = Rule.object({ count: 'required|integer', saved: 'required|boolean' }).meta({ id: 'Import' });

/** A stored article. */
export const article = Rule.object({
  id: 'required|integer',
  title: 'required|string',
  summary: 'present|nullable|string',
  markdown: 'present|string',
}).meta({ id: 'Article' });

type Category = { id: number; name: string; children: Category[] };

/** A stored category, with all below it. */
export const category = Rule.lazy<Category>(() =>
  Rule.object({ id: 'required|integer', name: 'required|string', children: ['present', Rule.list(category)] }),
).meta({ id: 'Category' });

/** A stored booking. */
export const booking = Rule.object({
  id: 'required|integer',
  room_id: 'required|integer',
  arrival: 'required|date_format:Y-m-d',
  departure: 'required|date_format:Y-m-d',
}).meta({ id: 'Booking' });
