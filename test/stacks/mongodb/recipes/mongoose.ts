import { mongoPresence, Validator } from '@formrequest/core';
import mongoose from 'mongoose';

Validator.configure({ presence: mongoPresence(mongoose.connection) });
