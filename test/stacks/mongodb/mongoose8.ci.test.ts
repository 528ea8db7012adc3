import mongoose from 'mongoose8';
import { describeMongoose } from './mongoose-suite.js';

await describeMongoose(mongoose);
