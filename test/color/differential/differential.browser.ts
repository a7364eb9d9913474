import { expect } from 'chai';
import fc from 'fast-check';
import { parse, serialize } from '../../../src/color/index.js';
import { colorNames } from '../../../src/color/names.js';
import { askBrowser, disagreement } from './compare.js';
import { absoluteColor, damagedColor, wellFormedColor } from './generators.js';
import { engine, excuse, TOO_NEW } from './this-browser.js';

describe(`truehue beside ${engine}`, () => {
  const generators = { absoluteColor, wellFormedColor, damagedColor };
  for (const [name, generator] of Object.entries(generators)) {
    it(`agrees on validity, RGBA and serialization: ${name}`, () => {
      const numRuns = 3000;
      let excused = 0;
      const property = fc.property(generator, (text) => {
        const [answer] = askBrowser([text]);
        const kind = disagreement(text, answer);
        const reason = kind && excuse(text, answer, kind);
        if (!kind || reason === TOO_NEW) return;
        excused++;
        const mine = parse(text);
        const report = `${kind}: truehue ${mine && serialize(mine)}, ${engine} ${answer?.[0]}`;
        expect(reason, report).to.not.equal(undefined);
      });
      fc.assert(property, { seed: 2026, numRuns });
      // Known differences must stay the exception, or they could hide a fault.
      expect(excused / numRuns).to.be.below(engine === 'Firefox' ? 0.07 : 0.03);
    });
  }

  it('serializes every name and every alpha byte to the very same text', () => {
    const alphas = Array.from(
      { length: 256 },
      (_, a) => `#123456${a.toString(16).padStart(2, '0')}`,
    );
    const texts = [...colorNames, ...alphas];
    expect(texts.map((text) => serialize(parse(text)))).to.eql(
      askBrowser(texts).map(([text]) => text),
    );
  });

  it('resolves variables as the browser does', () => {
    const variables = {
      '--red': 'red',
      '--channels': '29 154 6',
      '--ten': '10',
      '--alias': 'var(--red)',
      '--self': 'var(--self)',
      '--a': 'var(--b, blue)',
      '--b': 'var(--a, lime)',
      '--Case': 'teal',
      '--method': 'in srgb',
      '--nothing': '/**/',
    };
    const parent = document.body.appendChild(document.createElement('div'));
    const probe = parent.appendChild(document.createElement('div'));
    const inherited = (parent.style.color = 'rgb(1, 2, 3)');
    for (const [name, value] of Object.entries(variables)) parent.style.setProperty(name, value);
    const texts = [
      'var(--alias)',
      'VAR( --red , blue )',
      'var(--unset, var(--red))',
      'var(--unset)',
      'var(--unset,) red',
      'rgb(var(--channels) / 0.5)',
      'rgb(var(--ten)var(--ten)var(--ten))',
      'rgb(var(--ten)% 0 0)',
      'rgb(calc(var(--ten) + var(--ten)) 0 0)',
      'var(--self, navy)',
      'var(--a, navy)',
      'var(--case, var(--Case))',
      'var(--ten, red)',
      'color-mix(var(--method), var(--red), blue)',
      'red var(--nothing)',
      'v\\61r(--red',
    ];
    const theirs = texts.map((text) => {
      probe.style.color = '';
      probe.style.color = text;
      return [text, getComputedStyle(probe).color];
    });
    parent.remove();
    const ours = texts.map((text) => {
      const color = parse(text, { variables });
      return [text, color ? serialize(color) : inherited];
    });
    expect(ours).to.eql(theirs);
  });
});
