/** What Chromium sends when it loads a page or submits a form. */
export const NAVIGATION = {
  Accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,image/webp,*/*;q=0.8',
  'Sec-Fetch-Dest': 'document',
  'Sec-Fetch-Mode': 'navigate',
};

/** What Turbo sends when it submits a form, and again when it follows the redirect. */
export const TURBO_FORM = {
  Accept: 'text/vnd.turbo-stream.html, text/html, application/xhtml+xml',
  'Sec-Fetch-Dest': 'empty',
  'Sec-Fetch-Mode': 'cors',
  'X-Turbo-Request-Id': '1',
};

/** What htmx 2 sends with every request. */
export const HTMX = { Accept: '*/*', 'HX-Request': 'true', 'Sec-Fetch-Dest': 'empty', 'Sec-Fetch-Mode': 'cors' };

/** What Inertia sends with every visit. */
export const INERTIA = {
  Accept: 'text/html, application/xhtml+xml',
  'X-Inertia': 'true',
  'X-Requested-With': 'XMLHttpRequest',
};
