// For libraries that build no output of their own: the known keys, copied by code written out for each schema.
export const copies = {
  signup: ({ name, email, username, password, age, newsletter, plan, website }) => ({
    name,
    email,
    username,
    password,
    age,
    newsletter,
    plan,
    website,
  }),
  order: ({ customer: { name, email }, address: { street, city, zip, country }, items }) => ({
    customer: { name, email },
    address: { street, city, zip, country },
    items: items.map(({ sku, quantity, price, gift }) => ({ sku, quantity, price, gift })),
  }),
  bulk: ({ rows }) => ({
    rows: rows.map(({ id, title, price, status, visible }) => ({ id, title, price, status, visible })),
  }),
};
