import mongoose from 'mongoose';
import { describeMongoose } from './mongoose-suite.js';

await describeMongoose(mongoose);
