exports.Validator = require('@formrequest/core').Validator;
