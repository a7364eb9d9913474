import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';

describe('the browser launcher', () => {
  it('clicks, types spaces and capitals, and presses chords', async () => {
    const input = document.body.appendChild(document.createElement('input'));
    const { x, y } = input.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await sendKeys({ type: 'old' });
    await sendKeys({ press: 'ControlOrMeta+a' });
    await sendKeys({ type: '#Ab (1 2%)' });
    expect(input.value).to.equal('#Ab (1 2%)');
  });
});
