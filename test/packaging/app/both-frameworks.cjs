// An app that uses the installed packages, however they were loaded, and prints what it answered.
const { once } = require('node:events');
const { bodyParser } = require('@koa/bodyparser');
const express = require('express');
const Koa = require('koa');

async function answersOf(app) {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const answers = [];
  for (const body of ['{}', '{ "title": " Hello ", "admin": true }']) {
    const options = { method: 'POST', headers: { 'content-type': 'application/json', connection: 'close' }, body };
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, options);
    answers.push([response.status, await response.json()]);
  }
  server.close();
  return answers;
}

module.exports = async (core, forExpress, forKoa, de) => {
  core.Validator.configure({ locale: 'de', translations: { de } });
  class PostRequest extends core.FormRequest {
    rules() {
      return { title: 'required|string' };
    }
  }

  const expressApp = express().use(express.json(), forExpress.validate(PostRequest), (req, res) => {
    res.json(PostRequest.from(req).validated());
  });
  const koaApp = new Koa().use(bodyParser()).use(forKoa.validate(PostRequest));
  koaApp.use((ctx) => {
    ctx.body = PostRequest.from(ctx).validated();
  });
  const { photo } = await core.Validator.make(
    { photo: core.UploadedFile.fakeImage('a.png') },
    { photo: 'image' },
  ).validateAsync();

  console.log(
    JSON.stringify({
      express: await answersOf(expressApp),
      koa: await answersOf(koaApp),
      isOneCore: forExpress.Validator === core.Validator && forKoa.Validator === core.Validator,
      image: await photo.mimeType(),
    }),
  );
};
