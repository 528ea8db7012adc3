import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const { output } = await build({
  input: fileURLToPath(new URL('live-validation.js', import.meta.url)),
  platform: 'browser',
  write: false,
  output: { minify: true, comments: false },
});

/** The page's script with the rules that it imports, bundled when the site starts. An app does this in its build. */
export const pageScript = output[0].code;
