import { expect } from 'chai';
import type { ColorInput } from '../../src/index.js';
import {
  click,
  field,
  focused,
  inPage,
  light,
  mount,
  once,
  parts,
  press,
  record,
  submissions,
  type,
} from './helpers.js';

const names = (element: ColorInput) =>
  parts(element, 'option').map((option) => option.querySelector('bdi')!.textContent);

describe('suggestions', () => {
  it('are tokens, then the list, then CSS names, with the best match first in each', async () => {
    const element = await mount(
      '<color-input list="l"></color-input><datalist id="l"><option value="#a00" label="Brick"></datalist>',
      { tokens: light },
    );
    await type(element, 'br');
    expect(names(element).slice(0, 4)).to.eql(['color.brand', 'Brick', 'brown', 'firebrick']);
    await type(element, 'var(--a');
    expect(names(element)).to.eql(['--accent']);
    await type(element, 'light sky');
    expect(names(element)).to.eql(['lightskyblue']);
    await type(element, 'tomato');
    expect([names(element), field(element).getAttribute('aria-expanded')]).to.eql([[], 'false']);
  });

  it('are chosen with arrows and Enter, which does not submit', async () => {
    const element = await mount('<form><color-input></color-input></form>', { tokens: light });
    const sent = submissions();
    await type(element, 'color.');
    const { counts } = record(element);
    await press('ArrowUp', 'ArrowDown', 'ArrowDown');
    const active = element.shadowRoot!.getElementById(
      field(element).getAttribute('aria-activedescendant')!,
    )!;
    expect([active, active.getAttribute('aria-selected')]).to.eql([
      parts(element, 'option')[1],
      'true',
    ]);
    await press('Enter');
    expect([element.token, names(element), sent, counts]).to.eql(['color.text', [], [], once]);
  });

  it('are chosen with a click, which leaves focus in the field', async () => {
    const element = await mount('<color-input></color-input>');
    await type(element, 'red');
    const { counts } = record(element);
    await click(parts(element, 'option')[1]!);
    expect([element.value, focused(element), counts]).to.eql(['#8b0000', field(element), once]);
  });

  for (const key of ['Enter', 'Tab']) {
    it(`never replace typed text on ${key}, unless one was picked`, async () => {
      const element = await mount('<color-input></color-input>', {
        tokens: { 'blue.500': '#36f' },
      });
      await type(element, 'blue');
      expect(names(element)[0]).to.equal('blue.500');
      await press(key);
      expect([element.value, names(element)]).to.eql(['#0000ff', []]);
      await type(element, 'blue');
      await press('ArrowDown', key);
      expect(element.value).to.equal('#3366ff');
    });
  }

  it('close on Escape, which a dialog around them outlives', async () => {
    const element = await mount('<dialog><color-input></color-input></dialog>');
    inPage<HTMLDialogElement>('dialog').showModal();
    await type(element, 'gre');
    await press('ArrowDown', 'Escape');
    expect([names(element), field(element).value]).to.eql([[], 'gre']);
    expect(inPage<HTMLDialogElement>('dialog').open).to.equal(true);
  });

  it('open on Down, and hold only tokens with tokens-only', async () => {
    const element = await mount('<color-input tokens-only value="#06c"></color-input>', {
      tokens: light,
    });
    element.focus();
    await press('ArrowDown');
    expect(names(element)).to.eql(Object.keys(light));
  });

  it('read 5,000 tokens once for all elements, and render a screenful', async () => {
    let reads = 0;
    const plain = Object.fromEntries(
      Array.from({ length: 5000 }, (_, index) => [
        `tone.${index}`,
        `rgb(${index % 256} ${index >> 8} 9)`,
      ]),
    );
    const tokens = new Proxy(plain, { get: (target, name: string) => (reads++, target[name]) });
    const element = await mount('<color-input></color-input><color-input></color-input>', {
      tokens,
    });
    inPage<ColorInput>('color-input + *').tokens = tokens;
    await type(element, 'tone');
    expect(names(element).length).to.equal(50);
    await type(element, 'tone.499');
    expect([names(element)[0], names(element).length, reads]).to.eql(['tone.499', 11, 5000]);
    element.showPicker();
    expect(parts(element, 'preset').length).to.be.within(50, 200);
  });
});
