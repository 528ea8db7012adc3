import { expectTypeOf } from 'expect-type';
import createClient from 'openapi-fetch';
import type { components, paths } from './generated.js';

// The test writes generated.ts from the example's document, compiles this file, and then runs it.

type Schemas = components['schemas'];

/** Calls every route of the example API, and gives what it read from each typed response. */
export async function callEveryRoute(baseUrl: string, sign: (body: string) => string) {
  const client = createClient<paths>({ baseUrl });

  const event = { type: 'order.paid', id: 'evt_1', amount: 900, currency: 'EUR' } as const;
  const headers = { 'X-Signature': sign(JSON.stringify(event)) };
  const receipt = await client.POST('/webhooks', { body: event, headers });
  expectTypeOf(receipt.data).toEqualTypeOf<{ id: string } | undefined>();

  const rows = [{ sku: 'A', price: 900, category_id: 1 }];
  const report = await client.POST('/products/bulk', { params: { query: { dry: true } }, body: rows });
  expectTypeOf(report.data).toEqualTypeOf<{ count: number; saved: boolean } | undefined>();

  const changes = { markdown: '    code', summary: null };
  const article = await client.PATCH('/articles/{id}', { params: { path: { id: 1 } }, body: changes });
  expectTypeOf(article.data?.summary).toEqualTypeOf<string | null | undefined>();

  const music: Schemas['NewCategory'] = { name: 'Music', children: [{ name: 'Jazz', children: [{ name: 'Bebop' }] }] };
  const tree = await client.POST('/categories', { body: music });
  const leaf = tree.data?.children[0]?.children[0];
  expectTypeOf(leaf?.id).toEqualTypeOf<number | undefined>();

  const stay = { room_id: 2, arrival: '2030-05-10', departure: '2030-05-12' };
  const booking = await client.POST('/bookings', { body: stay });
  expectTypeOf(booking.data).toEqualTypeOf<Schemas['Booking'] | undefined>();

  const taken = await client.POST('/bookings', { body: stay });
  const pointer = taken.error?.errors?.[0]?.pointer;
  expectTypeOf(pointer).toEqualTypeOf<string | undefined>();
  const unsigned = await client.POST('/webhooks', { body: event });
  const missing = await client.PATCH('/articles/{id}', { params: { path: { id: 9 } }, body: {} });

  return {
    receipt: receipt.data?.id,
    saved: report.data?.saved,
    markdown: article.data?.markdown,
    leaf: leaf?.name,
    room: booking.data?.room_id,
    refusals: [pointer, unsigned.error?.status, missing.error?.status],
  };
}

/** Calls that must not compile. */
export function mistakes(client: ReturnType<typeof createClient<paths>>): void {
  // @ts-expect-error This variant has an amount.
  client.POST('/webhooks', { body: { type: 'order.paid', id: 'a' } });
  // @ts-expect-error The body is a list.
  client.POST('/products/bulk', { body: { sku: 'A', price: 1, category_id: 1 } });
  // @ts-expect-error A title cannot be null.
  client.PATCH('/articles/{id}', { params: { path: { id: 1 } }, body: { title: null } });
  // @ts-expect-error Each level has a name.
  client.POST('/categories', { body: { name: 'a', children: [{ name: 'b', children: [{}] }] } });
  // @ts-expect-error A stay has a departure.
  client.POST('/bookings', { body: { room_id: 1, arrival: '2030-01-01' } });
}
