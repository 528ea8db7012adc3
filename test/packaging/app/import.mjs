import * as core from '@formrequest/core';
import { de } from '@formrequest/core/locales/de';
import * as forExpress from '@formrequest/express';
import * as forKoa from '@formrequest/koa';
import report from './both-frameworks.cjs';

await report(core, forExpress, forKoa, de);
