import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from '../../src/color/index.js';
import { translate } from '../../src/element/messages.js';
import { describe } from '../../src/element/picker/describe.js';

test('colors are described in plain words', () => {
  const table = {
    black: 'black',
    white: 'white',
    gray: 'gray',
    '#333': 'dark gray',
    lightgray: 'light gray',
    red: 'red',
    darkred: 'dark red',
    pink: 'light pink',
    deeppink: 'pink',
    orange: 'orange',
    saddlebrown: 'brown',
    yellow: 'yellow',
    olive: 'olive',
    green: 'green',
    darkgreen: 'dark green',
    teal: 'teal',
    cyan: 'cyan',
    blue: 'blue',
    navy: 'dark blue',
    lightskyblue: 'light blue',
    slategray: 'muted blue',
    blueviolet: 'purple',
    indigo: 'dark purple',
  };
  const described = Object.keys(table).map((text) => [
    text,
    describe(parse(text)!, (code, values) => translate({}, code, values)),
  ]);
  assert.deepEqual(Object.fromEntries(described), table);
});
