import assert from 'node:assert/strict';
import { test } from 'node:test';

test('both entry points load where there is no DOM, and give one class', async () => {
  assert.equal(typeof document, 'undefined');
  const unregistered = await import('../../src/element/index.js');
  const registered = await import('../../src/index.js');
  assert.deepEqual(Object.keys(unregistered), ['ColorInput']);
  assert.equal(registered.ColorInput, unregistered.ColorInput);
});
