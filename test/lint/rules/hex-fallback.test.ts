import { colors, json, object, ruleTable } from '../support.js';

ruleTable('hex-fallback', [
  [
    'another color',
    json(colors({ a: object('srgb', [1, 0, 0], { hex: '#00ff00' }) })),
    ['#00ff00 → #ff0000'],
  ],
  [
    'short, or with no #',
    json(
      colors({
        a: object('srgb', [1, 1, 1], { hex: '#FFF' }),
        b: object('srgb', [0, 0, 0], { hex: '000000' }),
      }),
    ),
    ['#FFF ⇒ #FFFFFF', '000000 ⇒ #000000'],
  ],
  [
    'an alpha that the object has too',
    json(colors({ a: object('srgb', [0, 0, 0], { alpha: 0.5, hex: '#00000080' }) })),
    ['#00000080 ⇒ #000000'],
  ],
  [
    'an alpha that would be lost',
    json(colors({ a: object('srgb', [0, 0, 0], { hex: '#00000080' }) })),
    ['#00000080 → #000000'],
  ],
  ['not text', json(colors({ a: object('srgb', [0, 0, 0], { hex: null }) })), ['null → #000000']],
  [
    'rounding',
    json(
      colors({
        a: object('srgb', [0.2, 0.4, 0.61], { hex: '#336699' }),
        b: object('oklch', [0.5, 0.1, 250], { hex: '#336699' }),
      }),
    ),
    [],
  ],
  [
    'a wide color, clipped or mapped',
    json(
      colors({
        a: object('display-p3', [0, 1, 0], { hex: '#00ff00' }),
        b: object('display-p3', [0, 1, 0], { hex: '#00fb29' }),
      }),
    ),
    [],
  ],
  [
    'a tolerance of 0',
    json(colors({ a: object('srgb', [1, 0, 0], { hex: '#fe0000' }) })),
    ['#fe0000 → #ff0000'],
    { tolerance: 0 },
  ],
]);
