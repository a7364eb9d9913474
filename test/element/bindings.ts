import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import type { ColorInput } from '../../src/index.js';
import { container, drag, field, part, press, record, type, until } from './helpers.js';

/** What holds in any framework, for an app that starts with `#336699` and shows its state in an `<output>`. */
export function describeBinding(name: string, start: (root: HTMLElement) => unknown): void {
  describe(name, () => {
    let element: ColorInput;
    const shown = () => element.parentNode!.querySelector('output')!.textContent;

    beforeEach(async () => {
      const root = container();
      start(root);
      const scope = () => root.querySelector('app-root')?.shadowRoot ?? root;
      await until(() => (element = scope().querySelector('color-input')!));
      await until(() => element.value);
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
      await until(() => shown() === '#640203');
      expect([counts.input, counts.change]).to.eql([12, 1]);
    });

    it('keeps the hue through a drag into black, with one change, which can be undone', async () => {
      const { counts } = record(element);
      element.showPicker();
      await drag(part(element, 'area'), [0.5, 0.3], [0.1, 0.9], [0.5, 1.1], [1.1, -0.1]);
      await until(() => shown() === '#0080ff');
      expect([element.value, counts['rgba-change']]).to.eql(['#0080ff', 1]);
      await press('Control+z');
      await until(() => shown() === '#336699');
    });
  });
}
