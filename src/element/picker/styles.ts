import { css } from 'lit';

export const pickerStyles = css`
  .picker {
    display: grid;
    gap: 10px;
    width: min(var(--color-input-picker-width, 288px), 100vw - 16px);
    padding: 14px;
    outline: 0;
    overflow-x: hidden;
    user-select: none;
    -webkit-user-select: none;
  }
  .row,
  .channels,
  .channel {
    display: flex;
    align-items: center;
  }
  .grow {
    flex: 1;
  }

  .slider {
    position: relative;
    outline: 0;
    cursor: pointer;
    touch-action: none;
    forced-color-adjust: none;
  }
  .slider:dir(rtl) {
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
      0 0 0 1px #0004,
      0 1px 4px #0006,
      inset 0 0 0 1px #0002;
    cursor: grab;
  }
  .slider:focus-visible .thumb {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .slider:active .thumb {
    scale: 1.15;
  }

  [part='area'] {
    height: var(--color-input-area-height, 172px);
    margin-bottom: 2px;
    cursor: crosshair;
  }
  [part='area'] > :not(.thumb) {
    position: absolute;
    width: 100%;
    height: 100%;
    border-radius: 8px;
    outline: 1px solid var(--_line);
    outline-offset: -1px;
  }
  .beyond {
    fill: var(--_surface);
    opacity: 0.8;
  }
  [part~='edge'] {
    fill: none;
    stroke: #fff;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  [part~='p3-edge'] {
    stroke: var(--_muted);
  }
  [part~='contrast-edge'] {
    fill: #8884;
    stroke-width: 1.5;
    stroke-dasharray: 4 3;
  }

  .compare {
    display: flex;
    height: 44px;
    margin-inline-end: 18px;
  }
  .compare > * {
    width: 24px;
    border-radius: 0;
    box-shadow: none;
  }
  .compare > :first-child {
    border-start-start-radius: 8px;
    border-end-start-radius: 8px;
  }
  .compare > :last-child {
    border-start-end-radius: 8px;
    border-end-end-radius: 8px;
  }
  .compare {
    border-radius: 8px;
    box-shadow: 0 0 0 1px var(--_line);
  }
  .tracks {
    display: grid;
    flex: 1;
    gap: 2px;
    margin-inline-end: 6px;
  }
  [part~='track'] {
    height: 24px;
  }
  [part~='track']::before {
    content: '';
    position: absolute;
    inset: 5px -6px;
    border-radius: 7px;
    background: linear-gradient(90deg, var(--stops, transparent, var(--paint))), var(--_checks);
    box-shadow: inset 0 0 0 1px #0002;
  }

  .tools {
    gap: 2px;
    margin-block: -4px;
    color: var(--_muted);
  }
  select,
  .tool {
    height: 28px;
    border: 0;
    border-radius: 6px;
    background: none;
    color: var(--_text);
    font: inherit;
  }
  select {
    margin-inline-end: 6px;
    padding: 0 4px;
    background: var(--_surface);
    font-weight: 500;
    field-sizing: content;
  }
  .tool {
    width: 28px;
  }
  :is(select, .tool):hover {
    background: var(--_well);
  }

  .channels {
    gap: 4px;
  }
  .channel,
  .hex {
    flex: 1;
    min-width: 0;
    height: 30px;
    padding-inline: 7px 2px;
    border: 1px solid transparent;
    border-radius: 6px;
    background: var(--_well);
    gap: 5px;
  }
  .hex {
    flex: 0 0 calc(75% - 1px);
  }
  .hex:only-child {
    flex: 1;
  }
  .channel span {
    color: var(--_muted);
    font-size: 0.85em;
  }
  .channel input {
    appearance: textfield;
  }
  ::-webkit-inner-spin-button {
    display: none;
  }
  :is(.channel, .hex):focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  .contrast {
    gap: 8px;
    min-height: 28px;
    white-space: nowrap;
  }
  .contrast .grow {
    font-weight: 500;
  }
  .contrast [part='fix'] {
    margin: 0;
  }
  .sample {
    display: grid;
    flex: none;
    place-items: center;
    width: 26px;
    height: 26px;
    border-radius: 6px;
  }
  .sample .dot {
    width: 12px;
    height: 12px;
    border-radius: 50%;
    box-shadow: none;
  }

  .swatches {
    display: grid;
    grid-template-columns: repeat(9, 1fr);
    grid-auto-rows: max-content;
    gap: 5px;
    max-height: 116px;
    margin: 0 -14px -10px;
    padding: 12px 14px 10px;
    overflow: auto;
    border-top: 1px solid var(--_line);
    scrollbar-width: thin;
  }
  .swatches:first-child {
    max-height: 280px;
    margin-top: -14px;
    border: 0;
  }
  .swatches button {
    aspect-ratio: 1;
    border-radius: 6px;
  }
  [aria-pressed='true'] {
    box-shadow:
      0 0 0 2px var(--_text),
      inset 0 0 0 2px var(--_surface);
  }

  @media (prefers-reduced-motion: no-preference) {
    .thumb {
      transition: scale 0.1s;
    }
  }
`;
