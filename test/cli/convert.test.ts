import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { truehue } from './support.js';

describe('truehue convert', () => {
  const rows: [
    string,
    string[],
    stdin: string | undefined,
    status: number,
    stdout: string,
    stderr: RegExp,
  ][] = [
    [
      'arguments',
      ['#369', 'red', '--to', 'hsl'],
      undefined,
      0,
      'hsl(210 50% 40%)\nhsl(0 100% 50%)\n',
      /^$/,
    ],
    [
      'lines of standard input, to hex',
      [],
      '\uFEFFred\r\n\r\nblue\r\n',
      0,
      '#ff0000\n\n#0000ff\n',
      /^$/,
    ],
    ['says what it repaired', ['336699'], undefined, 0, '#336699\n', /^336699: /],
    ['says what it clipped', ['color(display-p3 0 1 0)'], undefined, 0, '#00ff00\n', /clipped/],
    [
      'keeps the line of a bad color',
      ['#12345', 'red'],
      undefined,
      1,
      '\n#ff0000\n',
      /#12345: A hex color/,
    ],
    ['a misspelled notation', ['red', '--to', 'okclh'], undefined, 2, '', /Did you mean "oklch"/],
    ['no color', ['--to', 'rgb'], undefined, 2, '', /in quotes/],
  ];
  for (const [name, args, stdin, status, stdout, stderr] of rows) {
    it(name, async () => {
      const outcome = await truehue(['convert', ...args], { stdin });
      assert.match(outcome.stderr, stderr);
      assert.deepEqual([outcome.status, outcome.stdout], [status, stdout]);
    });
  }
});
