import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import type { ColorInput } from '../../src/index.js';
import {
  click,
  devtools,
  focused,
  frame,
  isChromium,
  never,
  once,
  openPicker,
  part,
  parts,
  pixel,
  press,
  record,
  until,
} from './helpers.js';

const tokens = {
  'color.text.primary': '#111111',
  'color.brand.default': '#0066cc',
  'color.text.muted': '#999999',
  '--blue-100': '#ddeeff',
  '--blue-900': '#001133',
  '--on-accent': '#ffffff',
  'Surface/Page': '#fafafa',
};
const many = Object.fromEntries(
  Array.from({ length: 2000 }, (_, index) => [
    `tone${Math.floor(index / 10)}.${index}`,
    `rgb(${index % 256} ${index >> 8} 9)`,
  ]),
);

const rows = (element: ColorInput) => parts(element, 'token-option');
const names = (element: ColorInput) =>
  rows(element).map((row) => row.querySelector('bdi')!.textContent);
const chosen = (element: ColorInput) => rows(element).filter((row) => row.ariaSelected === 'true');
const active = (element: ColorInput) =>
  element.shadowRoot!.getElementById(focused(element)!.getAttribute('aria-activedescendant')!)!;
const isSeen = (element: ColorInput, row: Element) =>
  row.contains(element.shadowRoot!.elementFromPoint(...pixel(row)));

describe('the tokens in the picker', () => {
  it('have names, are grouped by path, and mark the chosen one', async () => {
    const element = await openPicker('<color-input value="color.text.muted"></color-input>', {
      tokens,
    });
    const groups = [...part(element, 'tokens').children].map((group) => [
      group.ariaLabel,
      ...[...group.querySelectorAll('[role=option] bdi')].map(
        (name) => name.lastChild!.textContent,
      ),
    ]);
    expect(groups).to.eql([
      [null, '--on-accent'],
      ['color.text', 'primary', 'muted'],
      ['color.brand', 'default'],
      ['--blue', '100', '900'],
      ['Surface', 'Page'],
    ]);
    expect(chosen(element).map(({ title }) => title)).to.eql(['color.text.muted']);
  });

  it('are searched by words or by hex, which changes nothing until Enter', async () => {
    const element = await openPicker('<color-input tokens-only></color-input>', { tokens });
    const { counts } = record(element);
    const height = part(element, 'picker').offsetHeight;
    const seen = [];
    // A letter in the list goes to the search box.
    for (const query of ['zzz', '#0066', '0066CC', 'var(--on-accent)', 'TEXT col']) {
      await sendKeys({ type: query });
      seen.push([
        names(element),
        element.shadowRoot!.querySelector('.rows [role=status]')!.textContent,
      ]);
      part<HTMLInputElement>(element, 'search').select();
    }
    expect(seen).to.eql([
      [[], 'No token matches.'],
      [['color.brand.default'], ''],
      [['color.brand.default'], ''],
      [['--on-accent'], ''],
      [['color.text.primary', 'color.text.muted'], ''],
    ]);
    await press('ArrowDown');
    expect([active(element).title, counts, part(element, 'picker').offsetHeight]).to.eql([
      'color.text.muted',
      never,
      height,
    ]);
    await press('Enter');
    expect([element.token, counts]).to.eql(['color.text.muted', once]);
  });

  it('are chosen with the keys of a list', async () => {
    const element = await openPicker('<color-input tokens-only></color-input>', { tokens });
    const seen = [];
    for (const key of ['ArrowDown', 'ArrowDown', 'End', 'ArrowUp', 'Home']) {
      await press(key);
      seen.push(element.token);
      expect([chosen(element), isSeen(element, active(element))]).to.eql([[active(element)], true]);
    }
    expect(seen).to.eql([
      '--on-accent',
      'color.text.primary',
      'Surface/Page',
      '--blue-900',
      '--on-accent',
    ]);
  });

  it('show their contrast, which follows the background', async () => {
    const element = await openPicker(
      '<color-input contrast-with="white" min-contrast="4.5"></color-input>',
      { tokens },
    );
    const verdict = () => [
      rows(element)[2]!.querySelector('small')!.textContent!.trim(),
      rows(element)[2]!.querySelector('svg')!.ariaLabel,
    ];
    expect(verdict()).to.eql(['2.84:1', 'Fails']);
    await Object.assign(element, { contrastWith: 'black' }).updateComplete;
    expect(verdict()).to.eql(['7.37:1', 'Passes']);
  });

  it('give a screen reader the whole name and the contrast', async function () {
    if (!isChromium) this.skip();
    await openPicker(
      '<color-input tokens-only contrast-with="white" min-contrast="4.5"></color-input>',
      { tokens },
    );
    const { nodes } = await devtools<{ nodes }>('Accessibility.getFullAXTree');
    const spoken = nodes
      .filter(({ role }) => role?.value === 'option')
      .map(({ name }) => name.value);
    expect(spoken[2]).to.equal('color.text.muted Fails 2.84:1');
  });

  it('open at the chosen one of 2,000, and render only those near the view', async () => {
    const element = await openPicker(
      '<color-input tokens-only value="tone150.1507"></color-input>',
      { tokens: many },
    );
    await frame();
    const [row] = chosen(element);
    expect([isSeen(element, row!), row!.ariaPosInSet, row!.ariaSetSize]).to.eql([
      true,
      '1508',
      '2000',
    ]);
    for (const share of [0, 0.337, 1]) {
      const list = part(element, 'tokens');
      list.scrollTop = list.scrollHeight * share;
      await until(() => rows(element).filter((row) => isSeen(element, row)).length >= 7);
      expect(rows(element).length).to.be.below(100);
    }
    await until(() => names(element).includes('tone199.1999'));
    await click(rows(element).at(-1)!);
    expect(element.token).to.equal('tone199.1999');
  });
});
