import { expect } from 'chai';
import fc from 'fast-check';
import { contrast, parse } from '../../src/color/index.js';
import {
  click,
  dark,
  inPage,
  light,
  mount,
  once,
  openPicker,
  part,
  press,
  record,
  textOf,
  type,
  until,
} from './helpers.js';

const against = (background: string, rest = '') =>
  `<color-input contrast-with="${background}" min-contrast="4.5" ${rest}></color-input>`;

describe('contrast', () => {
  it('is live, and never rounded up to a pass', async () => {
    const element = await mount(against('white'));
    const seen = [];
    // The first is 4.4997:1.
    for (const text of ['#0080aa', '#767676', '#000']) {
      await type(element, text);
      seen.push([textOf(element, 'ratio'), element.validity.rangeUnderflow]);
    }
    expect(seen).to.eql([
      ['4.49:1', true],
      ['4.54:1', false],
      ['21:1', false],
    ]);
  });

  it('offers a color that passes, whatever the color and the format', async () => {
    const element = await mount(against('white'));
    const hex = fc.stringMatching(/^#[0-9a-f]{6}$/);
    const format = fc.constantFrom(...(['hex', 'hsl', 'oklch', 'lab', 'display-p3'] as const));
    const property = fc.asyncProperty(hex, hex, format, async (value, contrastWith, format) => {
      await Object.assign(element, { value, contrastWith, format }).updateComplete;
      part(element, 'fix')?.click();
      return element.validity.valid && contrast(element.valueAsColor!, parse(contrastWith)!) >= 4.5;
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
  });

  it('is mended with one click in the picker', async () => {
    const element = await openPicker(against('white', 'value="#999"'));
    const { counts } = record(element);
    await click(part(element, 'contrast').querySelector('button')!);
    expect([element.value, counts]).to.eql(['#767676', once]);
    await press('ArrowDown');
    expect(element.value).to.equal('#747474');
  });

  for (const format of ['hex', 'oklch']) {
    it(`marks just the colors that fail on the area, in ${format}`, async () => {
      const element = await openPicker(
        `<color-input contrast-with="#777" min-contrast="3" format="${format}" value="teal"></color-input>`,
      );
      const band = part(element, 'contrast-edge') as unknown as SVGPathElement;
      const valid = [];
      for (const [x, y] of [
        [8, 3],
        [8, 35],
        [8, 55],
        [8, 92],
      ] as const) {
        await click(part(element, 'area'), [x / 100, y / 100]);
        expect(band.isPointInFill(new DOMPoint(x, y))).to.equal(!element.validity.valid);
        valid.push(element.validity.valid);
      }
      expect(valid).to.eql([true, false, false, true]);
    });
  }

  it('follows a token through themes, and offers a token with tokens-only', async () => {
    const element = await mount(against('color.text', 'tokens-only value="--accent"'), {
      tokens: { ...light, paper: '#fff' },
    });
    expect([textOf(element, 'ratio'), textOf(element, 'fix')]).to.eql(['3.8:1', 'Use paper']);
    await Object.assign(element, { tokens: dark }).updateComplete;
    expect([textOf(element, 'ratio'), textOf(element, 'fix')]).to.eql(['1.93:1', undefined]);
  });

  it('follows a custom property as the page changes it', async () => {
    const element = await mount(
      `<p style="--paper: white">${against('var(--paper)', 'value="black"')}</p>`,
    );
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    inPage('p').style.setProperty('--paper', 'black');
    await until(() => !element.validity.valid);
    await element.updateComplete;
    expect(textOf(element, 'ratio')).to.equal('1:1');
  });

  it('says so if the background is no color', async () => {
    const element = await mount(against('papier', 'value="red"'));
    expect(textOf(element, 'note')).to.include('papier');
    expect(element.validity.valid).to.equal(true);
  });
});
