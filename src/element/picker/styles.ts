import { css } from 'lit';

export const pickerStyles = css`
  #picker {
    display: grid;
    gap: 10px;
    width: var(--color-input-picker-width, 288px);
    padding: 14px;
    outline: 0;
    overflow-x: hidden;
  }

  [role='slider'] {
    position: relative;
    height: 24px;
    outline: 0;
    cursor: pointer;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    forced-color-adjust: none;
  }
  [role='slider']:dir(rtl) {
    scale: -1 1;
  }
  .thumb {
    position: absolute;
    width: 22px;
    height: 22px;
    margin: -11px;
    border: 3px solid #fff;
    border-radius: 50%;
    background-clip: padding-box;
    box-shadow:
      0 0 0 1px #0003,
      0 1px 4px #0006;
  }

  [part='area'] {
    height: var(--color-input-area-height, 172px);
  }
  [part='area'] > :not(.thumb) {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: 8px;
    outline: 1px solid var(--_line);
    outline-offset: -1px;
  }
  [part~='edge'] {
    stroke: #fff;
    vector-effect: non-scaling-stroke;
  }
  [part~='p3-edge'] {
    fill: var(--_surface);
    fill-opacity: 0.88;
    stroke: var(--_line);
  }

  .tracks {
    display: grid;
    grid-template-columns: 52px 1fr;
    align-items: center;
    gap: 0 18px;
    margin-inline-end: 6px;
  }
  [part='compare'] {
    display: flex;
    grid-row: span 2;
    height: 40px;
    border-radius: 8px;
    outline: 1px solid var(--_line);
    overflow: hidden;
  }
  [part='compare'] > .paint {
    flex: 1;
    border-radius: 0;
    outline-offset: -4px;
    box-shadow: none;
  }
  [part~='track']:nth-child(2):last-child {
    grid-row: span 2;
  }
  [part~='track'] > :first-child {
    position: absolute;
    inset: 5px -6px;
    border-radius: 8px;
  }

  .tools,
  .channels,
  .channel,
  [part='contrast'] {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .tools {
    margin: -4px 0;
  }
  .tools :is(select, button) {
    height: 28px;
    padding: 0 6px;
    background: var(--_surface);
    field-sizing: content;
    text-transform: uppercase;
  }
  .channel {
    background: var(--_well);
    flex: 1;
    min-width: 0;
    height: 30px;
    padding: 0 2px 0 6px;
    border: 1px solid #0000;
    border-radius: 6px;
  }
  .hex {
    flex: 3.8;
  }
  .channel input {
    width: 100%;
    border-radius: 0;
    outline: 0;
    appearance: textfield;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
  [part='gamut'] {
    flex: 1;
    font: inherit;
    white-space: nowrap;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  [part='contrast'] {
    min-height: 28px;
  }
  [part='contrast'] > .paint {
    display: flex;
    margin-inline-end: 4px;
    padding: 6px;
  }
  [part='contrast'] .dot {
    border-radius: 50%;
    box-shadow: none;
  }
  [part='contrast'] [part='fix'] {
    margin: 0;
    margin-inline-start: auto;
  }

  [part='swatches'] {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(24px, 1fr));
    gap: 5px;
    max-height: 116px;
    margin: 0 -14px -14px;
    padding: 14px;
    overflow: auto;
    border-top: 1px solid var(--_line);
  }
  [part='swatches']:first-child {
    max-height: 280px;
    margin: -14px;
    border: 0;
  }
  [part='preset'] {
    height: 24px;
    appearance: none;
    cursor: pointer;
  }
  [part='preset']:checked {
    box-shadow:
      0 0 0 2px var(--_text),
      inset 0 0 0 2px var(--_surface);
  }
`;
