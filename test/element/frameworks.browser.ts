import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { html, render } from 'lit';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp, ref } from 'vue/dist/vue.esm-bundler.js';
import type { ColorEvent, ColorInput } from '../../src/index.js';
import {
  container,
  drag,
  field,
  inPage,
  light,
  part,
  press,
  record,
  type,
  until,
} from './helpers.js';

/** An app that starts with `#336699`, and reports each value that it takes from the element. */
type App = (root: HTMLElement, report: (value: string) => void) => void;

const valueOf = (event: Event) => (event.target as ColorInput).value;

const apps: Record<string, App> = {
  'React, controlled'(root, report) {
    function Field() {
      const [value, setValue] = useState('#336699');
      report(value);
      const onInput = (event: Event) => setValue(valueOf(event));
      return createElement('color-input', {
        value,
        onInput,
        tokens: { ...light },
        list: 'l',
        form: 'f',
      });
    }
    createRoot(root).render(createElement(Field));
  },
  'React, controlled by rgba-input'(root, report) {
    function Field() {
      const [value, setValue] = useState('#336699');
      report(value);
      return createElement('color-input', {
        value,
        'onrgba-input': (event: ColorEvent) => setValue(event.detail.value),
      });
    }
    createRoot(root).render(createElement(Field));
  },
  'React, uncontrolled'(root, report) {
    const onChange = (event: Event) => report(valueOf(event));
    createRoot(root).render(createElement('color-input', { defaultValue: '#336699', onChange }));
  },
  'Vue, with v-model'(root, report) {
    const app = createApp({
      setup: () => ({ color: ref('#336699'), light, report }),
      template: '<color-input v-model="color" :tokens="{ ...light }" />{{ report(color) }}',
    });
    app.config.compilerOptions.isCustomElement = (tag: string) => tag === 'color-input';
    app.mount(root);
  },
  Lit(root, report) {
    const show = (value: string) => {
      report(value);
      render(
        html`<color-input
          .value=${value}
          .tokens=${light}
          @input=${(event: Event) => show(valueOf(event))}
        ></color-input>`,
        root,
      );
    };
    show('#336699');
  },
};

for (const [name, app] of Object.entries(apps)) {
  describe(name, () => {
    let element: ColorInput;
    let reports: string[];

    beforeEach(async () => {
      const own: string[] = (reports = []);
      app(container(), (value) => void own.push(value));
      await until(() => (element = inPage('color-input')));
      await element.updateComplete;
    });

    it('shows the first value, and keeps the text and the caret', async () => {
      expect(field(element).value).to.equal('#336699');
      const { counts } = record(element);
      await type(element, 'rgb(1 2 3)');
      await press('Home', ...Array(5).fill('ArrowRight'));
      await sendKeys({ type: '00' });
      expect([field(element).value, field(element).selectionStart]).to.eql(['rgb(100 2 3)', 7]);
      await press('Enter');
      await until(() => reports.at(-1) === '#640203');
      expect([counts.input, counts.change]).to.eql([12, 1]);
      expect(reports.length).to.be.at.most(13);
    });

    it('keeps the hue through a drag into black, with one change', async () => {
      const { counts } = record(element);
      element.showPicker();
      await drag(part(element, 'area'), [0.5, 0.3], [0.1, 0.9], [0.5, 1.1], [1.1, -0.1]);
      await until(() => reports.at(-1) === '#0080ff');
      expect([element.value, counts['rgba-change']]).to.eql(['#0080ff', 1]);
    });
  });
}
