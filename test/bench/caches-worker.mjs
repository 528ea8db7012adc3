// Reports how far the heap grew in one of the long runs.
import * as core from '../../dist/core/index.js';
import { heapGrowth, longRuns } from '../engine/heavy-bodies.mjs';

process.send(await heapGrowth(longRuns(core)[process.argv[2]]));
