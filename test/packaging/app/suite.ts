// An app's own tests, for any runner that provides `it`. It is JavaScript as well as TypeScript.
import assert from 'node:assert';
import { tmpdir } from 'node:os';
import { Rule, UploadedFile, Validator } from '@formrequest/core';
import { toFormSchema } from '@formrequest/core/form';
import { dates } from '@formrequest/core/form/dates';
import { emails } from '@formrequest/core/form/emails';
import { files } from '@formrequest/core/form/files';
import { patterns } from '@formrequest/core/form/patterns';
import de from '@formrequest/core/locales/de';
import { assertRule, coldAndWarm } from '@formrequest/core/testing';
import { FormRequest, validate } from '@formrequest/express';
import express from 'express';
import multer from 'multer';
import request from 'supertest';

Validator.configure({ translations: { de } });
Validator.extend('even', (_attribute, value) => Number(value) % 2 === 0, 'Not even.');

class SeatRequest extends FormRequest {
  rules() {
    return { seats: 'required|even', photo: 'image|mimes:png|dimensions:max_width=500' };
  }
}

for (const [storage, options] of Object.entries({ memory: {}, disk: { dest: `${tmpdir()}/uploads` } })) {
  it(`judges uploads in ${storage} storage, with the default factory's rules`, async () => {
    const app = express().post('/', multer(options).any(), validate(SeatRequest), (_req, res) => void res.json({}));
    const png = Buffer.from(await UploadedFile.fakeImage('a.png').bytes());
    const send = (seats = 2, content = png) =>
      request(app).post('/').field({ seats }).attach('photo', content, 'a.png');
    assert.strictEqual((await send()).status, 200);
    const { body } = await send(3, Buffer.from('text'));
    assert.strictEqual(Object.keys(body.errors).join(), 'seats,photo');
  });
}

it('has the locales', () => {
  const message = coldAndWarm((factory) => factory.make({}, { title: 'required' }).setLocale('de').errors().first());
  assert.strictEqual(message, de.required.replace(':attribute', 'title'));
});

it('has the test kit', async () => {
  await assertRule('even', { passes: [2], fails: [3] });
  await assert.rejects(assertRule('even', { passes: [3] }), /3 should pass, but failed: Not even\./);
});

it("has the form schema and its families, which know core's builders", async () => {
  const rules = {
    plan: [Rule.default('free'), Rule.in('free')],
    day: Rule.date(),
    code: 'regex:/^a/|email:rfc',
    cv: 'file',
  };
  const schema = toFormSchema(rules, { use: [dates, emails, files, patterns] });
  const { issues = [] } = await schema['~standard'].validate({ day: 'never', code: 'a@b', cv: 'text' });
  assert.strictEqual(issues.map(({ path }) => path).join(), 'day,cv');
});
