import { expect } from 'chai';
import { createFocusTrap } from 'focus-trap';
import { LitElement } from 'lit';
import { ColorInput } from '../../src/index.js';
import {
  click,
  container,
  drag,
  enter,
  field,
  focused,
  frame,
  inPage,
  light,
  mount,
  openPicker,
  part,
  press,
  submissions,
  task,
  textOf,
  type,
  until,
} from './helpers.js';

it('is a LitElement', () => {
  // The bundle has its own copy of Lit.
  const base = Object.getPrototypeOf(ColorInput);
  const members = (type) => Object.getOwnPropertyNames(type.prototype);
  expect([base._$litElement$, members(base)]).to.eql([true, members(LitElement)]);
});

describe('in focus-trap', () => {
  const where = (element: ColorInput) => focused(element)?.part[0] ?? document.activeElement!.id;
  let trap;
  afterEach(() => trap.deactivate());

  for (const getShadowRoot of [false, true]) {
    for (const [markup, stops] of [
      ['<color-input></color-input>', ['input', 'swatch', 'input', 'swatch']],
      ['<color-input></color-input><input id="b">', ['input', 'swatch', 'b', 'input']],
      ['<input id="a"><color-input></color-input>', ['a', 'input', 'swatch', 'a']],
    ] as const) {
      it(`Tab goes round ${markup}${getShadowRoot ? ', with getShadowRoot' : ''}`, async () => {
        const element = await mount(`<input><div>${markup}</div><input>`);
        trap = createFocusTrap(inPage('div'), {
          delayInitialFocus: false,
          tabbableOptions: { getShadowRoot },
        }).activate();
        const seen = [];
        for (let count = 0; count < 4; count++) {
          if (count) await press('Tab');
          seen.push(where(element));
        }
        expect(seen).to.eql(stops);
        element.focus();
        await press('Shift+Tab');
        expect(document.activeElement).to.equal(inPage('div input') ?? element);
      });
    }
  }

  it('Escape closes only the suggestions or the picker', async () => {
    const element = await mount('<div><color-input></color-input></div>');
    trap = createFocusTrap(inPage('div')).activate();
    await type(element, 'gre');
    await press('Escape');
    element.showPicker();
    await press('Escape');
    expect([trap.active, element.shadowRoot!.querySelector('[popover]')]).to.eql([true, null]);
    await press('Escape');
    expect(trap.active).to.equal(false);
  });
});

describe('tabindex', () => {
  it('adds no stop, leaves the page’s own alone, and goes while disabled', async () => {
    const element = await mount(
      '<input id="a"><color-input></color-input><color-input tabindex="-1"></color-input><input id="b">',
    );
    inPage('#a').focus();
    await press('Tab', 'Tab', 'Tab');
    expect(document.activeElement).to.equal(inPage('#b'));
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab');
    expect([document.activeElement, element.tabIndex]).to.eql([inPage('#a'), 0]);
    await Object.assign(element, { disabled: true }).updateComplete;
    expect(element.hasAttribute('tabindex')).to.equal(false);
  });
});

describe('a popover', () => {
  it('closes with its dialog, and does not come back with it', async () => {
    const element = await mount('<dialog><color-input></color-input></dialog>');
    const dialog = inPage<HTMLDialogElement>('dialog');
    dialog.showModal();
    element.showPicker();
    dialog.close();
    await until(() => !element.matches(':state(open)'));
    dialog.showModal();
    await frame();
    expect(part(element, 'picker')).to.equal(undefined);
  });

  it('closes when a drawer around it becomes inert', async () => {
    const element = await openPicker('<aside><color-input></color-input></aside>');
    inPage('aside').inert = true;
    await until(() => !part(element, 'picker'));
  });

  for (const [name, open] of [
    ['picker', (element) => element.showPicker()],
    ['suggestions', (element) => type(element, 'gre')],
  ] as const) {
    it(`of ${name} stays while the field shows, and goes when it scrolls away`, async () => {
      const element = await mount(
        '<div style="height: 100px; margin-top: 90px; overflow: auto"><color-input></color-input><p style="height: 900px"></div>',
      );
      await open(element);
      inPage('div').scrollTop = 15;
      for (let count = 0; count < 3; count++) await frame();
      expect(part(element, name).matches(':popover-open')).to.equal(true);
      inPage('div').scrollTop = 60;
      await until(() => !part(element, name));
      expect(inPage('div').scrollTop).to.equal(60);
    });
  }

  it('brings its field on screen when a script opens it', async () => {
    const element = await mount('<p style="height: 300vh"></p><color-input></color-input>');
    element.showPicker();
    for (let count = 0; count < 3; count++) await frame();
    expect([
      element.matches(':state(open)'),
      element.getBoundingClientRect().top < innerHeight,
    ]).to.eql([true, true]);
  });

  it('does not toggle a summary around it', async () => {
    const element = await openPicker(
      '<details><summary>Fill <color-input value="red"></color-input></summary></details>',
      { tokens: light },
    );
    const details = inPage<HTMLDetailsElement>('details');
    const states = [details.open];
    for (const name of [
      'area',
      'hue',
      'gamut',
      'token-group',
      'token-option',
      'channel',
      'search',
    ]) {
      await click(part(element, name));
      states.push(details.open);
    }
    await press('a', 'Space');
    states.push(details.open);
    part(element, 'area').focus();
    await press('Space');
    states.push(details.open);
    await type(element, 'gre');
    await click(part(element, 'option'));
    expect([[...states, details.open], element.value]).to.eql([Array(11).fill(false), '#008000']);
  });

  it('does not toggle it for Enter, or for a selection that ends outside', async () => {
    const element = await openPicker(
      '<details><summary style="height: 550px"><color-input value="red"></color-input></summary></details>',
      { tokens: light },
    );
    const details = inPage<HTMLDetailsElement>('details');
    const states = [];
    for (const name of ['area', 'tokens', 'picker']) {
      part(element, name).focus();
      await press('Enter');
      states.push(details.open);
    }
    await drag(part(element, 'channel'), [0.2, 0.5], [1, 0.5], [3.3, 0.5]);
    states.push(details.open);
    element.hidePicker();
    await click(inPage('summary'), [0.9, 0.9]);
    expect([...states, details.open]).to.eql([false, false, false, false, true]);
  });

  it('does not drag a draggable row around it', async () => {
    const element = await openPicker(
      '<div draggable="true"><color-input value="#804040"></color-input></div>',
    );
    let drags = 0;
    inPage('div').addEventListener('dragstart', (event) => event.defaultPrevented || drags++);
    await drag(part(element, 'area'), [0.2, 0.8], [0.4, 0.6], [0.7, 0.3], [1.2, -0.1]);
    await drag(part(element, 'picker'), [0.02, 0.5], [0.02, 0.6], [0.02, 0.8]);
    await drag(field(element), [0.05, 0.5], [0.2, 0.5], [0.5, 0.5]);
    expect([drags, element.value]).to.eql([0, '#ff0000']);
  });
});

describe('in another document', () => {
  async function otherPage(): Promise<Document> {
    const iframe = Object.assign(document.createElement('iframe'), {
      width: 600,
      height: 500,
      srcdoc: '<!doctype html><p>',
    });
    await new Promise((resolve) =>
      container().appendChild(iframe).addEventListener('load', resolve),
    );
    return iframe.contentDocument!;
  }
  const isStyled = (element: ColorInput) =>
    getComputedStyle(part(element, 'field')).display === 'flex';

  it('has its styles when it first joins one, and works there', async () => {
    const page = await otherPage();
    const element = page.body.appendChild(document.createElement('color-input'));
    await enter(element, 'tan');
    element.showPicker();
    expect([
      isStyled(element),
      element.value,
      part(element, 'picker').matches(':popover-open'),
    ]).to.eql([true, '#d2b48c', true]);
    await press('Escape');
    expect(part(element, 'picker')).to.equal(undefined);
  });

  it('keeps them on the way there and back, and by way of a template', async () => {
    const element = await mount('<color-input></color-input>');
    const seen = [];
    (await otherPage()).body.append(element);
    seen.push(isStyled(element));
    container().append(element);
    seen.push(isStyled(element));
    document.createElement('template').content.append(element);
    container().append(element);
    expect([...seen, isStyled(element)]).to.eql([true, true, true]);
  });
});

describe('sizes', () => {
  afterEach(() => document.documentElement.removeAttribute('style'));

  it('follow the text around, and not the root’s', async () => {
    const sizes = [];
    for (const [root, own] of [
      [16, 14],
      [8, 14],
      [16, 21],
    ]) {
      document.documentElement.style.fontSize = `${root}px`;
      const element = await openPicker(
        `<p style="font-size: ${own}px"><color-input></color-input></p>`,
      );
      sizes.push(
        ['field', 'picker', 'area'].map((name) => part(element, name).offsetWidth),
        part(element, 'area').offsetHeight,
      );
    }
    const [first, height, second, sameHeight, third, tall] = sizes;
    expect([second, sameHeight]).to.eql([first, height]);
    [...third, tall].forEach((size, index) =>
      expect(size / [...first, height][index]).to.be.closeTo(1.5, 0.03),
    );
  });

  it('are not upset by a heading’s or a list’s text styles', async () => {
    const seen = [];
    for (const style of ['', 'text-indent: -2em; letter-spacing: 4px; text-transform: uppercase']) {
      const element = await openPicker(
        `<p style="padding-left: 3em; ${style}"><color-input value="nope"></color-input></p>`,
      );
      const area = part(element, 'area');
      const error = document.createRange();
      error.selectNodeContents(part(element, 'picker-error'));
      seen.push([
        area.querySelector('canvas')!.offsetLeft,
        Math.round(error.getBoundingClientRect().width),
      ]);
    }
    expect(seen[1]).to.eql(seen[0]);
  });

  it('let an error wrap in a cell that does not', async () => {
    const element = await mount(
      '<table><td style="white-space: nowrap"><color-input value="0x80ff0000"></color-input></table>',
    );
    const error = part(element, 'error');
    expect([error.scrollWidth <= element.offsetWidth, error.offsetHeight > 25]).to.eql([
      true,
      true,
    ]);
  });
});

describe('as on a native input', () => {
  for (const type of ['keydown', 'keypress']) {
    for (const capture of [false, true]) {
      it(`a ${type} that is cancelled ${capture ? 'on its way in' : 'at the document'} keeps Enter from submitting`, async () => {
        const element = await mount('<form><color-input></color-input></form>');
        const sent = submissions();
        element.focus();
        document.addEventListener(type, (event) => event.preventDefault(), { once: true, capture });
        await press('Enter');
        expect(sent.length).to.equal(0);
        await press('Enter');
        expect(sent.length).to.equal(1);
      });
    }
  }

  for (const [inner, name] of [
    ['Brand <span aria-hidden="true">*</span>', 'Brand'],
    [
      'Brand<span hidden> (old)</span><i style="visibility: hidden">x</i><style>b {}</style>',
      'Brand',
    ],
    [
      '<img alt="Brand"> <span style="position: absolute; clip-path: inset(50%)">color</span>',
      'Brand color',
    ],
    ['<div>Brand</div><div>color</div>', 'Brand color'],
  ]) {
    it(`a label of ${inner} is "${name}"`, async () => {
      const element = await mount(`<label>${inner}<color-input></color-input></label>`);
      expect(field(element).ariaLabel).to.equal(name);
    });
  }

  it('the name follows what a label shows, and a hidden one that is pointed at counts', async () => {
    const element = await mount(
      '<label>Brand <b hidden>required</b><color-input></color-input></label><p id="x" hidden>Other <b>name</b></p>',
    );
    inPage('b').hidden = false;
    await task();
    expect(field(element).ariaLabel).to.equal('Brand required');
    element.setAttribute('aria-labelledby', 'x');
    await task();
    expect(field(element).ariaLabel).to.equal('Other name');
  });

  it('aria-invalid and aria-describedby reach the text', async () => {
    const element = await mount('<color-input value="red"></color-input><p id="why">Taken.</p>');
    const description = () =>
      field(element)
        .getAttribute('aria-describedby')!
        .split(' ')
        .map((id) => element.shadowRoot!.getElementById(id)?.textContent)
        .join('')
        .trim();
    element.setAttribute('aria-invalid', 'true');
    element.setAttribute('aria-describedby', 'why');
    await task();
    expect([field(element).ariaInvalid, description()]).to.eql(['true', 'Taken.']);
    inPage('#why').outerHTML = '<p id="why">Misspelled.</p>';
    element.setAttribute('aria-invalid', 'spelling');
    await task();
    expect(description()).to.equal('Misspelled.');
    element.removeAttribute('aria-invalid');
    element.removeAttribute('aria-describedby');
    await task();
    expect([field(element).ariaInvalid, description(), textOf(element, 'error')]).to.eql([
      'false',
      '',
      undefined,
    ]);
  });
});
