import { expect } from 'chai';
import type { ColorInput, Messages } from '../../src/index.js';
import { light, mount, textOf, type } from './helpers.js';

/** Every word that is shown or spoken. */
function words(element: ColorInput): string[] {
  const texts = [...element.shadowRoot!.querySelectorAll(':not(style)')].flatMap((node) => [
    ...['aria-label', 'aria-valuetext', 'title'].map((name) => node.getAttribute(name)),
    ...[...node.childNodes].map((child) => child instanceof Text && child.data),
  ]);
  return (
    texts
      .filter(Boolean)
      .join(' ')
      .replace(/#\w+/g, '')
      .match(/[a-z]+/gi) ?? []
  );
}

describe('messages', () => {
  it('replace the element’s text and the engine’s, at once', async () => {
    const element = await mount('<color-input value="rebecapurple"></color-input>');
    element.messages = {
      'unknown-name': '„{text}“ ist keine Farbe.',
      'read-as-hex': ({ value }) => `Als ${value} gelesen.`,
      use: '{suggestion} verwenden',
    };
    expect(element.validationMessage).to.equal('„rebecapurple“ ist keine Farbe.');
    await element.updateComplete;
    expect(textOf(element, 'fix')).to.equal('rebeccapurple verwenden');
    await Object.assign(element, { value: 'abcdef' }).updateComplete;
    expect(textOf(element, 'note')).to.equal('Als #abcdef gelesen.');
  });

  it('have one code for all the engine’s errors that lack their own', async () => {
    const messages = { unreadable: 'Keine Farbe.', 'hex-length': 'Falsche Länge.' };
    const element = await mount('<color-input></color-input>', { messages });
    const said = ['rgb(1 2)', '#12345'].map(
      (value) => Object.assign(element, { value }).validationMessage,
    );
    expect(said).to.eql(['Keine Farbe.', 'Falsche Länge.']);
  });

  it('leave no English word', async () => {
    const messages = new Proxy({}, { get: () => '語' }) as Messages;
    const element = await mount(
      '<color-input contrast-with="#fff" min-contrast="7"></color-input>',
      { messages, tokens: { 色: light['color.brand'] } },
    );
    for (const [format, value] of [
      ['hex', 'ffee00'],
      ['rgb', '#12345'],
      ['oklch', '#8af'],
      ['xyz', '#000'],
    ]) {
      element.blur();
      Object.assign(element, { format, value }).showPicker();
      expect(words(element)).to.eql([]);
    }
    await type(element, '{');
    expect(words(element)).to.eql([]);
  });
});
