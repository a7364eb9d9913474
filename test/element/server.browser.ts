import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import type { ColorInput } from '../../src/index.js';
import { container, field, focused, frame, light, part, press, type, until } from './helpers.js';

const render = (markup: string) =>
  executeServerCommand<string, object>('render', { markup, tokens: light });

/** A page that has no script yet. */
async function open(body: string) {
  const iframe = Object.assign(document.createElement('iframe'), {
    width: 700,
    height: 550,
    srcdoc: `<!doctype html><form>${body}</form><p>After</p>`,
  });
  await new Promise((resolve) => container().appendChild(iframe).addEventListener('load', resolve));
  const view = iframe.contentWindow as typeof window;
  const page = view.document;
  const errors: unknown[] = [];
  view.addEventListener('error', ({ message }) => errors.push(message));
  view.addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));
  view.console.error = (message) => errors.push(message);
  return {
    page,
    errors,
    element: page.querySelector('color-input')!,
    sent: () => [...new FormData(page.forms[0])].map((entry) => entry.join('=')),
    async load(src = '/src/index.ts') {
      page.head.append(Object.assign(page.createElement('script'), { type: 'module', src }));
      await view.customElements.whenDefined('color-input');
      await frame();
    },
  };
}

const looks = (element: ColorInput) => [
  ...[
    element,
    element.ownerDocument.querySelector('p')!,
    ...element.shadowRoot!.querySelectorAll(
      '[part=field], [part=swatch], [part=label], [part=area], [part=tokens], [part=error]',
    ),
  ].map((node) => JSON.stringify(node.getBoundingClientRect())),
  getComputedStyle(part(element, 'swatch')).backgroundImage,
  field(element)?.value,
];

describe('rendered by Lit on a server', () => {
  for (const attributes of [
    'label="Brand" value="#06c" clearable contrast-with="white" min-contrast="3"',
    'value="nope" required',
    'appearance="swatch" value="#f008" disabled',
    'appearance="inline" format="oklch" value="teal"',
    'appearance="inline" .tokens=$tokens value="color.brand" defer-hydration',
  ]) {
    for (const script of ['/src/index.ts', '/test/element/pages/hydrate.ts']) {
      it(`${attributes} is taken over by ${script} with no error and no jump`, async () => {
        const { element, errors, load } = await open(
          await render(`<color-input ${attributes}></color-input>`),
        );
        const before = looks(element);
        await load(script);
        if (element.hasAttribute('defer-hydration')) {
          expect(looks(element)).to.eql(before);
          // As the component around it does when it hydrates.
          element.tokens = light;
          element.removeAttribute('defer-hydration');
        }
        expect([looks(element), errors, element.hasUpdated]).to.eql([before, [], true]);
        expect(element.shadowRoot!.querySelectorAll('[part=field]').length).to.equal(1);
      });
    }
  }

  it('shows no error for what only the page can resolve', async () => {
    const { element, load } = await open(
      await render(
        '<color-input style="--a: red" value="var(--a)" contrast-with="var(--a)"></color-input>',
      ),
    );
    const { offsetHeight } = element;
    await load();
    expect([element.value, element.offsetHeight]).to.eql(['#ff0000', offsetHeight]);
  });

  it('keeps what was typed in the server’s own input', async () => {
    const { element, load, sent } = await open(
      await render('<color-input name="c" value="red"></color-input>'),
    );
    await type(field(element), 'tan');
    await load();
    expect([sent(), field(element).value, focused(element)]).to.eql([
      ['c=#d2b48c'],
      'tan',
      field(element),
    ]);
  });
});

for (const [how, prepare] of Object.entries({
  'in plain markup': async (markup) => markup,
  'rendered by Lit': render,
})) {
  describe(`an input inside, ${how}`, () => {
    const markup =
      '<color-input name="c" value="red"> <input name="c" value="red" required> </color-input>';

    it('serves, then hands over its text, focus and caret, and leaves the form', async () => {
      const { page, element, load, sent } = await open(await prepare(markup));
      const input = page.querySelector('input')!;
      await type(input, '#1456');
      await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
      expect(sent()).to.eql(['c=#1456']);
      await load();
      await sendKeys({ type: '23' });
      expect([
        sent(),
        field(element).value,
        input.checkVisibility(),
        page.forms[0]!.elements.namedItem('c'),
      ]).to.eql([['c=#123456'], '#123456', false, element]);
    });

    it('hands over text that is no color, and a reset brings the default back', async () => {
      const { page, element, load, sent } = await open(await prepare(markup));
      await type(page.querySelector('input')!, 'nope');
      page.querySelector('input')!.blur();
      await load();
      expect([field(element).value, element.validity.badInput]).to.eql(['nope', true]);
      page.forms[0]!.reset();
      expect(sent()).to.eql(['c=#ff0000']);
    });
  });
}

describe('an input inside', () => {
  it('lends its name, value and label to an element that has none', async () => {
    const { element, load, sent } = await open(
      '<label for="x">Fill</label><color-input><input id="x" name="c" type="color" value="#0066cc"></color-input>',
    );
    await load();
    expect([sent(), field(element).ariaLabel]).to.eql([['c=#0066cc'], 'Fill']);
  });

  it('is retired when a script adds it later, in a wrapper, or in the place of another', async () => {
    const { page, element, load, sent } = await open(
      '<color-input name="c" value="red"></color-input>',
    );
    await load();
    const wrapper = element.appendChild(page.createElement('span'));
    for (let round = 0; round < 2; round++) {
      await frame();
      wrapper.innerHTML = '<input name="c" value="red">';
      await frame();
      expect([sent(), wrapper.checkVisibility()]).to.eql([['c=#ff0000'], false]);
    }
  });

  it('is retired when the parser adds it after the element has connected', async () => {
    const { page, load, sent } = await open('');
    await load();
    page.open();
    page.write('<form><color-input name="c" value="red">');
    await frame();
    page.write('<input name="c" value="red"></color-input></form>');
    page.close();
    await until(() => page.querySelector('input')!.disabled);
    expect(sent()).to.eql(['c=#ff0000']);
  });
});
