import { expect } from 'chai';
import type { ColorInput } from '../../src/index.js';
import { container, field, focused, frame, part, textOf, until } from './helpers.js';

function crowd(attributes = ''): [HTMLFormElement, ColorInput[]] {
  const row = (_, index) =>
    `<div><label for="f${index}">Tone ${index}</label><color-input id="f${index}" name="c" value="rgb(0 0 ${index})" ${attributes}></color-input></div>`;
  const page = container();
  page.innerHTML = `<form style="--bg: white">${Array.from({ length: 250 }, row).join('')}</form>`;
  return [page.firstChild as HTMLFormElement, [...page.querySelectorAll('color-input')]];
}

describe('many fields at once', () => {
  afterEach(() => scrollTo(0, 0));

  it('all have their values at once, and those on screen are built for the first frame', async () => {
    const [form, fields] = crowd();
    expect(new FormData(form).getAll('c').at(-1)).to.equal('#0000f9');
    fields[200]!.scrollIntoView();
    await frame();
    expect([fields[150]!.hasUpdated, fields[200]!.hasUpdated, fields[210]!.hasUpdated]).to.eql([
      false,
      true,
      true,
    ]);
  });

  it('keep their places until all are built and named', async () => {
    const [, fields] = crowd('label="Tone"');
    const last = fields.at(-1)!;
    const { offsetWidth, offsetHeight } = last;
    await until(() => fields.every(({ hasUpdated }) => hasUpdated));
    expect([last.offsetWidth, field(last).value, field(last).ariaLabel]).to.eql([
      offsetWidth,
      '#0000f9',
      'Tone 249',
    ]);
    expect(last.offsetHeight).to.be.closeTo(offsetHeight, 1);
  });

  it('are built for any script that needs one', async () => {
    const [form, fields] = crowd();
    fields[100]!.focus();
    expect(document.activeElement).to.equal(fields[100]);
    expect(field(fields[101]!).value).to.equal('#000065');
    fields[102]!.value = 'nope';
    form.reportValidity();
    expect(focused(fields[102]!)).to.equal(field(fields[102]!));
    fields[103]!.showPicker();
    expect(focused(fields[103]!)).to.equal(part(fields[103]!, 'area'));
    await fields[104]!.updateComplete;
    expect(fields[104]!.hasUpdated).to.equal(true);
  });

  it('know their contrast with a variable when asked, and follow it', async () => {
    const [form, fields] = crowd('contrast-with="var(--bg)" min-contrast="3"');
    form.style.setProperty('--bg', 'black');
    expect(fields[240]!.validity.rangeUnderflow).to.equal(true);
    await until(() => fields.every(({ validity }) => !validity.valid));
    form.style.setProperty('--bg', 'white');
    await until(() => fields.every(({ validity }) => validity.valid));
    expect(textOf(fields[0]!, 'ratio')).to.equal('21:1');
  });
});
