import { expect } from 'chai';
import {
  click,
  dark,
  enter,
  field,
  formData,
  light,
  mount,
  never,
  once,
  openPicker,
  part,
  parts,
  record,
  textOf,
  type,
} from './helpers.js';

describe('tokens', () => {
  it('are chosen by name, by reference or by color', async () => {
    const table = [
      ['color.brand', 'color.brand', '{color.brand}'],
      [' { color.brand } ', 'color.brand', '{color.brand}'],
      ['var(--accent)', '--accent', 'var(--accent)'],
      ['--accent', '--accent', 'var(--accent)'],
      ['rgb(0 102 204)', 'color.brand', '{color.brand}'],
      ['color-mix(in srgb, var(--accent), var(--accent) 0%)', '--accent', 'var(--accent)'],
      ['#0066cd', null, '#0066cd'],
      ['#0066cc80', null, '#0066cc80'],
    ];
    const element = await mount(
      '<form><color-input name="c" format="token"></color-input></form>',
      { tokens: light },
    );
    const results = table.map(([value]) => [
      value,
      Object.assign(element, { value }).token,
      formData().c,
    ]);
    expect(results).to.eql(table);
  });

  it('show their name beside an equal color', async () => {
    const element = await mount('<color-input></color-input>', { tokens: light });
    await enter(element, '#06c');
    expect([textOf(element, 'token'), element.matches(':state(token)')]).to.eql([
      'color.brand',
      true,
    ]);
  });

  it('stay chosen through themes, even one that lacks them, with no event', async () => {
    const element = await mount('<color-input></color-input>', { tokens: light });
    await enter(element, 'color.brand');
    const { counts } = record(element);
    const seen = [dark, {}, light].map((tokens) => {
      Object.assign(element, { value: element.value, tokens });
      return [element.token, element.value];
    });
    expect(seen).to.eql([
      ['color.brand', '#66aaff'],
      [null, '#66aaff'],
      ['color.brand', '#0066cc'],
    ]);
    expect(counts).to.eql(never);
  });

  it('take over a literal only where the value stands for a token', async () => {
    const values = [];
    for (const attribute of ['', 'tokens-only', 'format="token"']) {
      const element = await mount(`<color-input ${attribute} value="#06c"></color-input>`, {
        tokens: light,
      });
      element.tokens = dark;
      values.push(element.value);
    }
    expect(values).to.eql(['#0066cc', '#66aaff', '{color.brand}']);
  });

  it('tell two of one color apart', async () => {
    const element = await openPicker('<color-input value="red"></color-input>', {
      tokens: { a: 'red', b: 'red' },
    });
    const { counts } = record(element);
    await click(parts(element, 'preset')[1]!);
    Object.assign(element, { value: '#ff0000' }, { tokens: { a: 'red', b: 'blue' } });
    expect([element.token, element.value, counts]).to.eql(['b', '#0000ff', once]);
  });

  it('may come after the value that names one', async () => {
    const element = await mount('<color-input value="{color.brand}"></color-input>');
    expect(element.validationMessage).to.equal('No token is named “color.brand”.');
    element.tokens = light;
    expect([element.value, element.validity.valid]).to.eql(['#0066cc', true]);
    element.token = null;
    expect(element.value).to.equal('');
  });

  it('leave half-typed text alone when they are set again', async () => {
    const element = await mount('<color-input></color-input>', { tokens: light });
    element.oninput = () => (element.tokens = { ...light });
    await type(element, '#06c8');
    expect([field(element).value, element.value]).to.eql(['#06c8', '#0066cc88']);
  });

  it('may refer to each other and to the page, and those that are no color are left out', async () => {
    const tokens = {
      '--a': 'red',
      alias: 'var(--a)',
      page: 'var(--page)',
      gap: '8px',
      'Sea (deep)': 'navy',
    };
    const element = await mount('<color-input style="--page: lime"></color-input>', { tokens });
    const values = Object.keys(tokens).map((token) => Object.assign(element, { token }).value);
    expect(values).to.eql(['#ff0000', '#ff0000', '#00ff00', '', '#000080']);
  });

  it('keep a wide-gamut color, and are found again from its clipped hex', async () => {
    const tokens = { vivid: 'color(display-p3 0 1 0)' };
    const element = await mount('<color-input format="token" value="vivid"></color-input>', {
      tokens,
    });
    expect([element.valueAsColor!.space, textOf(element, 'note')]).to.eql([
      'display-p3',
      undefined,
    ]);
    const reloaded = await mount('<color-input tokens-only value="#00ff00"></color-input>', {
      tokens,
    });
    expect([reloaded.token, reloaded.validity.valid]).to.eql(['vivid', true]);
  });

  it('are suggested for a misspelling', async () => {
    const element = await mount('<color-input value="color.brnad"></color-input>', {
      tokens: light,
    });
    await click(part(element, 'fix'));
    expect(element.token).to.equal('color.brand');
  });
});

describe('tokens-only', () => {
  it('names the nearest token, and takes it with one click', async () => {
    const element = await mount('<color-input tokens-only value="#0060c0"></color-input>', {
      tokens: light,
    });
    expect(element.validity.patternMismatch).to.equal(true);
    expect(element.validationMessage).to.equal(
      'Choose one of the tokens. The nearest is color.brand.',
    );
    await click(part(element, 'fix'));
    expect([element.token, element.validity.valid]).to.eql(['color.brand', true]);
  });

  it('has a picker of tokens alone', async () => {
    const element = await openPicker('<color-input tokens-only></color-input>', { tokens: light });
    expect([part(element, 'area'), parts(element, 'preset').length]).to.eql([undefined, 3]);
  });
});
