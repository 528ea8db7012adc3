import { expect, it, onTestFinished, vi } from 'vitest';
import { FormRequest, runRequest, toOpenApiOperation } from '../../index.js';

it.each(['inputFrom', 'normalizeText'])(
  "warns of an app's own %s getter that reads the request, and goes on",
  async (name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    class Transfer extends FormRequest {
      rules() {
        return { from: 'required' };
      }
    }
    Object.defineProperty(Transfer.prototype, name, {
      get() {
        return this.input('from');
      },
    });

    const { request } = await runRequest(Transfer, { input: { from: ' Bonn ' } });
    expect(request[name]).toBe('Bonn');
    expect(await toOpenApiOperation(Transfer)).toHaveProperty('requestBody');
    expect(warn.mock.calls.flat()).toEqual([expect.stringContaining(`Transfer.${name} reads the request`)]);
  },
);
