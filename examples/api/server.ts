import { listen } from '../listen.js';
import { api } from './app.js';

listen('The example API', api.callback(), 3001, '/bookings', {
  room_id: 1,
  arrival: '2030-05-03',
  departure: '2030-05-01',
});
