import { listen } from '../listen.js';
import { api } from './app.js';

listen('The example API', api.callback(), 3001, '/bookings');
