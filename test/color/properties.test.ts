import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  convert,
  equivalent,
  explain,
  format,
  inGamut,
  interpret,
  parse,
  parseRgba,
  serialize,
  stringToInts,
  toGamut,
  toRgba,
} from '../../src/color/index.js';
import { colorNames } from '../../src/color/names.js';
import { notations } from '../../src/color/notations.js';
import { readShortcut } from '../../src/color/shortcut.js';
import { decodeSrgb } from '../../src/color/spaces/rgb.js';
import { wordTable } from '../../src/color/word-table.js';
import { anyColor, damagedColor, wellFormedColor } from './differential/generators.js';

function property(name, numRuns, ...parts) {
  test(name, () => fc.assert(fc.property(...parts), { seed: 2026, numRuns }));
}

const hex = fc
  .array(fc.nat(255), { minLength: 4, maxLength: 4 })
  .map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
const color = wellFormedColor.map((text) => parse(text)).filter(Boolean);
const notation = fc.constantFrom(...notations);

property('an 8-bit color survives every notation, and is equivalent in each', 600, hex, (text) => {
  for (const one of notations) {
    const written = format(parse(text), one);
    assert.deepEqual(parseRgba(written), parseRgba(text), written);
    assert.ok(equivalent(parse(written), parse(text)), written);
  }
});

property('normalizing twice equals once', 4000, color, notation, (start, one) => {
  const once = format(start, one);
  assert.equal(format(parse(once), one), once);
});

property('what is serialized reads back the same', 2000, color, (start) => {
  assert.equal(serialize(parse(serialize(start))), serialize(start));
});

property(
  'a conversion can be undone',
  2000,
  hex,
  fc.constantFrom(...notations.slice(1)),
  (text, space) => {
    const { coords } = convert(convert(parse(text), space), 'rgb');
    parse(text).coords.forEach((value, i) => assert.ok(Math.abs(value - coords[i]) < 1e-6));
  },
);

property(
  'toGamut ends inside the gamut',
  1000,
  color,
  fc.constantFrom('srgb', 'hsl', 'display-p3'),
  (start, space) => {
    assert.ok(inGamut(toGamut(start, space), space));
  },
);

const pieces = fc.constantFrom(
  ...'rgb( hsl( calc( var( --a ( ) , / % # \\ /* */ " : ; 1 .5 - e none from red'.split(' '),
  ' ',
);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(pieces, { maxLength: 14 }).map((parts) => parts.join('')),
  damagedColor,
);

property('any text gets an answer, and the answers agree', 6000, anyText, (text) => {
  const context = { variables: { '--a': text } };
  const strict = parse(text, context);
  const problem = explain(text, context);
  const loose = interpret(text, context);
  stringToInts(text);
  assert.equal(problem === null, strict !== null);
  if (strict) assert.deepEqual(loose.color, strict);
  else if (loose.ok) assert.ok(loose.notes.length);
  for (const { start, end, message, suggestion } of [problem, loose.problem].filter(Boolean)) {
    assert.ok(start >= 0 && start <= end && end <= text.length, `range ${start}-${end}`);
    assert.doesNotMatch(message, /undefined|\p{C}/u);
    if (suggestion) assert.ok(parse(suggestion, context), suggestion);
  }
});

const number = fc.oneof(fc.nat(400).map(String), fc.stringMatching(/^\d{0,3}\.?\d{0,12}$/));
const nearlyPlain = fc
  .tuple(
    fc.constantFrom(
      'rgb(N N N',
      'rgb(N, N, N',
      'rgba(N,N,N',
      'hsl(N N% N%',
      'hsl(Ndeg N% N%',
      'hsla(N, N%, N%',
      'oklch(N N N',
      'oklch(N% N N',
    ),
    fc.constantFrom(')', ')', ' / N)', ' / N%)', ', N)', ',N%)', '', ') ', 'é)'),
    fc.array(number, { minLength: 4, maxLength: 4 }),
  )
  .map(([opening, ending, numbers]) => (opening + ending).replace(/N/g, () => numbers.shift()));

test('each shortcut in parseRgba equals the grammar', () => {
  let taken = 0;
  const texts = fc.oneof(
    nearlyPlain,
    nearlyPlain,
    anyColor,
    fc.constantFrom(...colorNames),
    fc.stringMatching(/^#[\da-gA-Gé]{0,9}$/),
  );
  const equal = fc.property(texts, (text) => {
    if (readShortcut(text)) taken++;
    const slow = parse(text);
    assert.deepEqual(parseRgba(text), slow && toRgba(slow));
  });
  fc.assert(equal, { seed: 2026, numRuns: 15_000 });
  assert.ok(taken > 500, `only ${taken} took the shortcut`);
});

property(
  'the tokenizer’s numbers equal JavaScript’s',
  3000,
  fc.stringMatching(/^[-+]?\d{0,12}\.?\d{1,12}(e-?\d)?$/),
  (text) => {
    assert.equal(parse(`color(srgb ${text} 0 0)`).coords[0], Number(text) + 0);
  },
);

const word = fc.stringMatching(/^[ab]{0,6}$/);
property('a word table equals a Map', 300, fc.array(word), word, (words, sought) => {
  const entries = words.map((one) => [one, one.length]);
  assert.equal(wordTable(Object.fromEntries(entries))(sought), new Map(entries).get(sought));
});

property(
  'the table of decoded bytes equals the curve',
  2000,
  fc.integer({ min: 0, max: 1200 }),
  (halves) => {
    const c = halves / 2 / 255;
    assert.equal(decodeSrgb(c), c > 0.04045 ? ((c + 0.055) / 1.055) ** 2.4 : c / 12.92);
  },
);
