import { listen } from '../listen.js';
import { site } from './app.js';

listen('The example site', site, 3000, '/sign-up', { name: 'Ada', email: 'ada@example.com', password: 'short' });
