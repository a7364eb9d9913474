import { color, json, object, ruleTable, type Files, type Row } from '../support.js';

const px = (value: unknown, unit: unknown = 'px'): object => ({ value, unit });
const ink = object('srgb', [0, 0, 0]);
const current = ($type: string, $value: unknown): Files =>
  json({ ink: color(ink), a: { $type, $value } });
const draft = ($type: string, $value: unknown): Files =>
  json({ ink: color('#000'), a: { $type, $value } });
const studio = (type: string, value: unknown): Files =>
  json({
    ink: { type: 'color', value: '#000' },
    n: { type: 'spacing', value: '4px' },
    a: { type, value },
  });
const thrice = (token: object): Files => json({ a: token, b: token, c: token });

const shadow = { color: '{ink}', offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(0) };
const type = {
  fontFamily: 'Inter',
  fontSize: px(16),
  fontWeight: 400,
  letterSpacing: px(0),
  lineHeight: 1.5,
};

/** A type, a value, and what is found in it. */
type Case = [type: string, value: unknown, ...found: (string | RegExp)[]];

const rows = (title: string, make: typeof current, cases: Case[]): Row[] =>
  cases.map(([name, value, ...found]) => [
    `${title}: ${name} ${JSON.stringify(value)}`,
    make(name, value),
    found,
  ]);

ruleTable('invalid-value', [
  ...rows('2025.10', current, [
    ['dimension', px(-0.5, 'rem')],
    ['dimension', { value: 4 }, /has no "unit"/],
    ['dimension', { unit: 'px' }, /has no "value"/],
    ['dimension', px('4'), '4 → 4'],
    ['dimension', px(4, 'pz'), 'pz → px'],
    ['dimension', px(4, 'em'), 'em'],
    ['dimension', '0.5rem', '0.5rem → { "value": 0.5, "unit": "rem" }'],
    ['dimension', null, /must be a dimension/],
    ['dimension', ink, /This is a color/],
    ['duration', px(1, 's')],
    ['duration', px(1, 'sec'), 'sec → s'],
    ['duration', px(1), 'px'],
    ['number', 1e9],
    ['number', '2', /Leave out the quotes/],
    ['fontFamily', ['Inter', 'serif']],
    ['fontFamily', [], /is empty/],
    ['fontFamily', ['Inter', 4], '4'],
    ['fontWeight', 'extra-black'],
    ['fontWeight', 0, /from 1 to 1000/],
    ['fontWeight', 'Semibold', 'Semibold → semi-bold'],
    ['cubicBezier', [0, -2, 1, 2]],
    ['cubicBezier', [0, 0, 1], /has 3/],
    ['cubicBezier', [0, 0, 1.2, 1], '1.2'],
    ['cubicBezier', 'ease', /is a list/],
    ['strokeStyle', { dashArray: [px(1)], lineCap: 'round' }],
    ['strokeStyle', 'doted', 'doted → dotted'],
    ['strokeStyle', { dashArray: [px(1, 's')], lineCap: 'flat' }, 's', 'flat'],
    ['border', { color: '{ink}', width: px(1), style: 'solid' }],
    ['border', { color: '{ink}', style: 'solid' }, /no "width"/],
    ['border', { color: '{ink}', widht: px(1), style: 'solid' }, '"widht" → width'],
    ['border', [], /is an object with/],
    ['transition', { duration: px(1, 's'), timingFunction: [0, 0, 1, 1] }, /no "delay"/],
    ['shadow', [shadow, { ...shadow, inset: true }]],
    ['shadow', [shadow, { ...shadow, inset: 'yes' }], 'yes'],
    ['shadow', { ...shadow, blur: px(-1) }, /negative/],
    ['gradient', [{ color: '{ink}', position: 7 }]],
    ['gradient', [{ color: '{ink}' }], /stop has no "position"/],
    ['gradient', { color: '{ink}', position: 0 }, /list of stops/],
    ['typography', { ...type, letterSpacing: px(0.1, 'em'), marginTop: 0 }],
    ['typography', { ...type, fontWeight: 1200 }, '1200'],
    ['typography', { ...type, lineHeight: px(20) }, /multiple of the font size/],
    ['dimesion', px(4), 'dimesion → dimension'],
    ['string', 'a'],
    ['boolean', 'no', 'no'],
  ]),
  ...rows('a draft', draft, [
    ['dimension', '0.5rem'],
    ['dimension', '2vw'],
    ['dimension', 0],
    ['dimension', 'clamp(1rem, 2vw, 3rem)'],
    ['dimension', px(4)],
    ['dimension', '16', '16 → 16px'],
    ['dimension', '16 px', '16 px → 16px'],
    ['dimension', '1,5rem', '1,5rem → 1.5rem'],
    ['dimension', 'wide', /not a dimension/],
    ['duration', '120ms'],
    ['duration', '4px', /not a duration/],
    ['cubicBezier', 'cubic-bezier(2, 0, 1, 1)', /x1 is from 0 to 1/],
    ['shadow', '0 1px 2px #000'],
    ['typography', { fontFamily: 'Inter', fontSize: '1rem' }],
    ['typography', { fontFamily: 'Inter' }, /no "fontSize"/],
    ['custom', 'anything'],
  ]),
  ...rows('Tokens Studio', studio, [
    ['spacing', '{n} * 2 -{n}'],
    ['sizing', 'roundTo({n} / 3, 2)'],
    ['borderRadius', '50%'],
    ['spacing', '{n} * * 2', /sum cannot be worked out/],
    ['spacing', '(4 + 2', /sum cannot be worked out/],
    ['spacing', '{n} / 0', /divides by zero/],
    ['spacing', '{n} + 1rem', /mixes px and rem/],
    ['fontSizes', '16pz', '16pz → 16px'],
    ['fontSizes', '', /must be a dimension/],
    ['fontWeights', 'Condensed Bold Italic'],
    ['fontWeights', '7000', /from 1 to 1000/],
    ['lineHeights', 'AUTO'],
    ['opacity', '150%', /from 0 to 100%/],
    ['textCase', 'upercase', 'upercase → uppercase'],
    ['boxShadow', { x: 0, y: '2', blur: '', color: '{ink}', type: 'dropShadow' }],
    ['boxShadow', { x: 'left' }, 'left'],
    ['other', '4 * * 2'],
  ]),
  [
    'a fault is reported where it is written',
    json({
      $type: 'dimension',
      a: { $value: '4pz' },
      b: { $value: '{a}' },
      c: { $value: '{a} * 2' },
    }),
    ['4pz → 4px'],
  ],
  [
    'a group’s type is one slip',
    json({ $type: 'Dimension', a: { $value: px(1) }, b: { $value: px(1) }, c: { $value: px(1) } }),
    ['Dimension → dimension'],
  ],
  ['no type', json({ a: { $value: px(1) }, b: { $value: '{a}' } }), ['"a"']],
  ['a project’s own dialect', thrice({ $type: 'dimension', $value: px(1, 'vw') }), []],
  [
    'the same, held to the letter',
    thrice({ $type: 'dimension', $value: px(1, 'vw') }),
    ['vw', 'vw', 'vw'],
    { exact: true },
  ],
  [
    'what is broken is no dialect',
    thrice({ $type: 'dimension', $value: px(1, 'pz') }),
    [/pz/, /pz/, /pz/],
  ],
  ['further units', current('dimension', px(1, 'dp')), [], { units: ['px', 'dp'] }],
  [
    'a further member, held to the letter',
    current('shadow', { ...shadow, glow: 1 }),
    ['"glow"'],
    { exact: true },
  ],
  [
    'small type',
    json({
      'font-size': { $type: 'dimension', s: { $value: px(0.5, 'rem') }, m: { $value: px(12) } },
      a: { $type: 'typography', $value: { ...type, fontSize: px(9) } },
    }),
    [/0.5rem is below the minimum of 12px/, /9px/],
    { minimumFontSize: 12 },
  ],
  ['a keyword as a duration', draft('duration', 'auto'), ['auto']],
  ['a stray key in a measure', current('dimension', { ...px(4), units: 'px' }), [/no "units"/]],
  ['a shadow of no layers', current('shadow', []), [/no layers/]],
  [
    'a negative font size',
    current('typography', { ...type, fontSize: px(-2) }),
    [/drop the whole font/],
  ],
  ['a text decoration', studio('textDecoration', 'underlined'), ['underlined → underline']],
  [
    'a kind of shadow',
    studio('boxShadow', { x: 0, y: 1, blur: 2, spread: 0, color: '#000', type: 'dropShadw' }),
    ['dropShadw → dropShadow'],
  ],
  [
    'not a value that a build filled in',
    json({ a: { $type: 'duration', $value: '4px', original: { $value: '{b}' } } }),
    [],
  ],
  ['a thickness as a text decoration', studio('textDecoration', 'auto'), []],
]);
