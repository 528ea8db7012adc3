import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import Router from '@koa/router';

// Without `validatorUrl: null`, the page would send the document's address to an online validator.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Example API</title>
<link rel="icon" href="favicon-32x32.png">
<link rel="stylesheet" href="swagger-ui.css">
<div id="docs"></div>
<script src="swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: 'openapi.json', dom_id: '#docs', validatorUrl: null });</script>
</html>`;

const { resolve } = createRequire(import.meta.url);

/** Shows `/openapi.json` in Swagger UI at `/`, from the installed package. */
export const swaggerUi = new Router().get('/', (ctx) => {
  ctx.body = PAGE;
});

for (const file of ['swagger-ui.css', 'swagger-ui-bundle.js', 'favicon-32x32.png']) {
  swaggerUi.get(`/${file}`, (ctx) => {
    ctx.type = extname(file);
    ctx.body = createReadStream(resolve(`swagger-ui-dist/${file}`));
  });
}
