import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'puppeteer-core';
import { expect, onTestFinished } from 'vitest';

/** Someone who uses the example site in a browser. Elements are named by CSS selectors. */
export class Visitor {
  constructor(readonly page: Page) {}

  /** Types over what a field holds. A tab at the end leaves the field. */
  async type(field: string, text: string): Promise<void> {
    await this.page.focus(field);
    await this.page.$eval(field, (input) => input.select());
    await this.page.keyboard.type(text.replace(/\t$/, ''));
    if (text.endsWith('\t')) await this.page.keyboard.press('Tab');
  }

  /** Puts text into a field at once. */
  async paste(field: string, text: string): Promise<void> {
    await this.page.$eval(field, (input, value) => Reflect.set(input, 'value', value), text);
  }

  /** Fills the sign-up form in. */
  async fillSignUp(name: string, email: string, password = 'long enough'): Promise<void> {
    await this.type('#sign-up-name', name);
    await this.type('#sign-up-email', email);
    await this.type('#sign-up-password', password);
    await this.page.click('[name=terms]');
  }

  /** Clicks a form's button, and waits for the next page. */
  async submit(form: string): Promise<void> {
    await Promise.all([this.page.waitForNavigation(), this.page.click(`${form} button`)]);
  }

  /** Chooses a photo and sends it. */
  async upload(name: string, bytes: Uint8Array): Promise<void> {
    const folder = mkdtempSync(join(tmpdir(), 'formrequest-photo-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, name), bytes);
    await (await this.page.$('input[type=file]'))?.uploadFile(join(folder, name));
    await this.submit('#photo');
  }

  /** A property of each element that matches. */
  read(selector: string, property = 'textContent'): Promise<unknown[]> {
    return this.page.$$eval(selector, (elements, name) => elements.map((each) => Reflect.get(each, name)), property);
  }

  /** Waits until a property of the elements that match has these values. */
  async sees(selector: string, values: unknown[], property?: string): Promise<void> {
    await expect.poll(() => this.read(selector, property), { timeout: 15_000 }).toEqual(values);
  }

  /** Waits until so many elements match, all of them wholly inside the window. */
  async seesInView(selector: string, count: number): Promise<void> {
    const inView = () =>
      this.page.$$eval(selector, (elements) =>
        elements
          .map((each) => each.getBoundingClientRect())
          .map(({ top, bottom }) => top >= 0 && bottom <= innerHeight),
      );
    await expect.poll(inView, { timeout: 15_000 }).toEqual(Array(count).fill(true));
  }
}
