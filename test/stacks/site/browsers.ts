import puppeteer, { type Browser } from 'puppeteer-core';
import { CHROMIUM_FLAGS, findBrowser } from '../../browser/chromium.js';

/** These keep Firefox from making connections of its own, beyond what Puppeteer's new profile turns off. */
const FIREFOX_PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
};

/** Puppeteer drives a stock Firefox, over WebDriver BiDi, where Playwright needs a build of its own. */
export const browsers: readonly { name: string; launch(): Promise<Browser> }[] = [
  {
    name: 'Chromium',
    launch: () =>
      puppeteer.launch({
        executablePath: findBrowser('CHROMIUM', 'chromium'),
        args: [...CHROMIUM_FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      }),
  },
  {
    name: 'Firefox',
    launch: () =>
      puppeteer.launch({
        browser: 'firefox',
        executablePath: findBrowser('FIREFOX', 'firefox-esr', 'firefox'),
        extraPrefsFirefox: FIREFOX_PREFERENCES,
      }),
  },
];
