import { expect } from 'chai';
import { ColorInput } from '../../src/index.js';
import {
  click,
  container,
  enter,
  field,
  focused,
  formData,
  frame,
  inPage,
  light,
  mount,
  never,
  part,
  press,
  record,
  submissions,
  task,
  textOf,
  type,
  until,
} from './helpers.js';

describe('in a form', () => {
  it('has its data and validity at once', async () => {
    const element = await mount('<form><color-input></color-input></form>');
    Object.assign(element, { name: 'c', required: true });
    expect([formData(), element.validity.valueMissing]).to.eql([{ c: '' }, true]);
    element.value = 'red';
    expect([formData(), element.checkValidity()]).to.eql([{ c: '#ff0000' }, true]);
    element.disabled = true;
    expect(formData()).to.eql({});
  });

  it('joins a form by its id', async () => {
    const element = await mount(
      '<form id="f"></form><color-input name="c" value="red"></color-input>',
    );
    element.form = 'f';
    expect([element.form, formData()]).to.eql([inPage('form'), { c: '#ff0000' }]);
  });

  it('commits on Enter, then submits through the default button', async () => {
    const element = await mount(
      '<form><color-input name="c"></color-input><input><button name="go" value="1"></button></form>',
    );
    const sent = submissions();
    element.onchange = () => sent.push({ changed: true });
    await enter(element, 'red');
    expect(sent).to.eql([{ changed: true }, { c: '#ff0000', go: '1' }]);
  });

  const others = {
    '': 1,
    '<input type="checkbox">': 1,
    '<button type="button"></button>': 1,
    '<input type="image" alt="Go"><input>': 1,
    '<input>': 0,
    '<color-input></color-input>': 0,
    '<button disabled></button>': 0,
  };
  for (const [other, count] of Object.entries(others)) {
    it(`submits ${count} times on Enter beside ${other || 'nothing'}`, async () => {
      const element = await mount(`<form><color-input></color-input>${other}</form>`);
      const sent = submissions();
      await enter(element, '#abc');
      expect(sent.length).to.equal(count);
    });
  }

  it('does not submit if the page cancels the key, but does if it only stops it', async () => {
    const element = await mount('<form><color-input></color-input></form>');
    const sent = submissions();
    element.focus();
    inPage('form').onkeydown = (event) => event.preventDefault();
    await press('Enter');
    expect(sent.length).to.equal(0);
    inPage('form').onkeydown = (event) => event.stopPropagation();
    await press('Enter');
    expect(sent.length).to.equal(1);
  });

  it('blocks submission of unreadable text', async () => {
    const element = await mount('<form><color-input name="c"></color-input></form>');
    const sent = submissions();
    await enter(element, 'nope');
    expect([sent, element.matches(':invalid')]).to.eql([[], true]);
  });

  it('asks for a required color when the form is submitted, not when it is checked', async () => {
    const element = await mount(
      '<form><color-input required></color-input><button>Go</button></form>',
    );
    inPage<HTMLFormElement>('form').checkValidity();
    await task();
    expect(textOf(element, 'error')).to.equal(undefined);
    await click(inPage('button'));
    await until(() => part(element, 'error'));
    expect([textOf(element, 'error'), focused(element)]).to.eql(['Enter a color.', field(element)]);
  });

  it('follows the value attribute until it is edited, and again after a reset', async () => {
    const element = await mount('<form><color-input name="c" value="red"></color-input></form>');
    element.defaultValue = 'lime';
    expect(element.value).to.equal('#00ff00');
    await enter(element, 'nope');
    element.defaultValue = 'blue';
    expect(element.value).to.equal('');
    const { counts } = record(element);
    element.form!.reset();
    expect([formData(), element.validity.valid]).to.eql([{ c: '#0000ff' }, true]);
    await element.updateComplete;
    expect([field(element).value, textOf(element, 'error'), counts]).to.eql([
      '#0000ff',
      undefined,
      never,
    ]);
  });

  it('is disabled by a fieldset, which leaves its own attribute alone', async () => {
    const element = await mount(
      '<form><fieldset disabled><color-input name="c" value="nope"></color-input></fieldset></form>',
    );
    const swatch = part<HTMLButtonElement>(element, 'swatch');
    expect([element.disabled, field(element).disabled, swatch.disabled]).to.eql([
      false,
      true,
      true,
    ]);
    expect([formData(), element.willValidate, element.validationMessage]).to.eql([{}, false, '']);
    inPage<HTMLFieldSetElement>('fieldset').disabled = false;
    await element.updateComplete;
    expect([field(element).disabled, element.checkValidity()]).to.eql([false, false]);
  });

  it('is submitted but neither edited nor checked while read-only', async () => {
    const element = await mount(
      '<form><color-input name="c" value="#f008" opaque readonly></color-input></form>',
    );
    await type(element, 'blue');
    await press('ArrowDown', 'ArrowDown');
    expect([formData(), element.checkValidity()]).to.eql([{ c: '#ff000088' }, true]);
    expect(part(element, 'suggestions')).to.equal(undefined);
    expect(() => element.showPicker()).to.throw(DOMException);
  });

  it('takes a custom error', async () => {
    const element = await mount('<color-input value="red"></color-input>');
    element.setCustomValidity('Taken.');
    expect([element.validity.customError, element.validationMessage]).to.eql([true, 'Taken.']);
    await element.updateComplete;
    expect(textOf(element, 'error')).to.equal('Taken.');
    element.setCustomValidity('');
    expect(element.reportValidity()).to.equal(true);
  });
});

describe('labels and focus', () => {
  const nameOf = (element: ColorInput) =>
    field(element).getAttribute('aria-label') ?? field(element).labels![0]!.textContent;

  for (const markup of [
    '<color-input label="Brand"></color-input>',
    '<color-input aria-label="Brand"></color-input>',
    '<color-input aria-labelledby="x"></color-input><p id="x">Brand</p>',
    '<label>Brand <color-input></color-input></label>',
    '<color-input id="x"></color-input><label for="x">Brand</label>',
  ]) {
    it(`is named by ${markup}`, async () => {
      expect(nameOf(await mount(markup))).to.equal('Brand');
    });
  }

  it('follows a label that comes later, and its text', async () => {
    const element = await mount('<color-input id="x"></color-input>');
    element.insertAdjacentHTML('afterend', '<label for="x">Brand</label>');
    await frame();
    expect([nameOf(element), [...element.labels]]).to.eql(['Brand', [inPage('label')]]);
    inPage('label').textContent = 'Marke';
    await task();
    expect(nameOf(element)).to.equal('Marke');
  });

  it('focuses the text from a label, and then the swatch with Tab', async () => {
    const element = await mount('<label for="x">Brand</label><color-input id="x"></color-input>');
    await click(inPage('label'));
    expect(focused(element)).to.equal(field(element));
    await press('Tab');
    expect(focused(element)).to.equal(part(element, 'swatch'));
  });

  it('can be focused and selected as soon as it is in the page', () => {
    const element = container().appendChild(document.createElement('color-input'));
    element.value = 'red';
    element.focus();
    element.select();
    const { selectionStart, selectionEnd } = field(element);
    expect([focused(element), selectionStart, selectionEnd]).to.eql([field(element), 0, 7]);
  });
});

describe('upgrading', () => {
  it('takes the properties that were set before, in any order, under any tag name', () => {
    const form = container().appendChild(document.createElement('form'));
    form.innerHTML = '<brand-color value="blue" required></brand-color>';
    const element = form.firstChild as ColorInput;
    Object.assign(element, { token: 'color.brand', name: 'c', format: 'rgb', tokens: light });
    customElements.define('brand-color', class extends ColorInput {});
    expect([formData(), element.token]).to.eql([{ c: 'rgb(0 102 204)' }, 'color.brand']);
    element.value = 'red';
    expect(formData()).to.eql({ c: 'rgb(255 0 0)' });
  });

  it('survives a second copy of the package', async () => {
    const copy = '/src/index.ts';
    expect((await import(copy)).ColorInput).to.not.equal(ColorInput);
    expect(customElements.get('color-input')).to.equal(ColorInput);
  });
});
