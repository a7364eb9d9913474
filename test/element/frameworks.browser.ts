import { morphElements } from '@hotwired/turbo';
import { expect } from 'chai';
import { Idiomorph } from 'idiomorph';
import morphdom from 'morphdom';
import 'recipe:Lit';
import { beforeMorph } from 'recipe:Morphing';
import SvelteApp from 'recipe:Svelte';
import VueApp from 'recipe:Vue';
import { mount as mountSvelte } from 'svelte';
import { createApp, h } from 'vue';
import type { ColorInput } from '../../src/index.js';
import { describeBinding } from './bindings.js';
import {
  click,
  container,
  enter,
  field,
  focused,
  formData,
  inPage,
  mount,
  part,
  task,
  type,
} from './helpers.js';

describeBinding('Vue', (root) => createApp(VueApp).mount(root));
describeBinding('Svelte', (target) => mountSvelte(SvelteApp, { target }));
describeBinding('Lit', (root) => root.append(document.createElement('app-root')));

describe('a flag that is bound to false', () => {
  it('is off in Svelte, and follows the state', async () => {
    mountSvelte(SvelteApp, { target: container() });
    await task();
    const element = inPage<ColorInput>('color-input');
    await enter(element, 'tan');
    expect([element.value, element.hasAttribute('readonly')]).to.eql(['#d2b48c', false]);
    await click(inPage('[type=checkbox]'));
    await enter(element, 'red');
    expect([element.value, element.readOnly]).to.eql(['#d2b48c', true]);
  });

  it('is off in Vue, by its attribute’s name too', () => {
    createApp(() => h('color-input', { 'no-picker': false, 'tokens-only': '' })).mount(container());
    const { noPicker, tokensOnly } = inPage<ColorInput>('color-input');
    expect([noPicker, tokensOnly]).to.eql([false, true]);
  });
});

// The manual's hook for Turbo.
addEventListener('turbo:before-morph-element', (event: CustomEvent) => {
  if (!beforeMorph(event.target, event.detail.newElement)) event.preventDefault();
});

const morphers = {
  Turbo: (from: Element, to: string) =>
    morphElements(from, Object.assign(document.createElement('div'), { innerHTML: to }).firstChild),
  'morphdom that ignores the hook’s result, as LiveView’s does': (from: Element, to: string) =>
    morphdom(from, to, { onBeforeElUpdated: (from, to) => beforeMorph(from, to) || true }),
  morphdom: (from: Element, to: string) => morphdom(from, to, { onBeforeElUpdated: beforeMorph }),
  idiomorph: (from: Element, to: string) =>
    Idiomorph.morph(from, to, { callbacks: { beforeNodeMorphed: beforeMorph } }),
};

for (const [name, morph] of Object.entries(morphers)) {
  describe(`a morph by ${name}`, () => {
    const page = (value: string, text = '') =>
      `<form><p>${text}</p><color-input id="c" name="c" value="${value}"><input name="c" value="${value}"></color-input></form>`;

    it('leaves typed text, focus and an open picker alone', async () => {
      const element = await mount(page('red'));
      await type(element, '#12');
      morph(inPage('form'), page('', 'Saved'));
      await task();
      expect([inPage('p').textContent, field(element).value, focused(element)]).to.eql([
        'Saved',
        '#12',
        field(element),
      ]);
      element.showPicker();
      morph(inPage('form'), page('blue'));
      await task();
      expect(focused(element)).to.equal(part(element, 'area'));
    });

    it('keeps an edit until the server has another value, and one entry in the form', async () => {
      const element = await mount(page('red'));
      await type(element, 'tan');
      element.blur();
      const seen = [];
      for (const value of ['red', 'blue']) {
        morph(inPage('form'), page(value));
        await task();
        seen.push(new FormData(inPage('form')).getAll('c'));
      }
      expect(seen).to.eql([['#d2b48c'], ['#0000ff']]);
      expect([inPage('color-input'), element.tabIndex, formData()]).to.eql([
        element,
        0,
        { c: '#0000ff' },
      ]);
    });
  });
}
