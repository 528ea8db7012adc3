const core = require('@formrequest/core');
const { de } = require('@formrequest/core/locales/de');
const report = require('./both-frameworks.cjs');

report(core, require('@formrequest/express'), require('@formrequest/koa'), de);
