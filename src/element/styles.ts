import { css } from 'lit';

export const fieldStyles = css`
  :host {
    --_surface: var(--color-input-background, light-dark(#fff, #1f2024));
    --_text: var(--color-input-color, light-dark(#1b1c20, #ececf0));
    --_border: var(--color-input-border-color, light-dark(#8e9099, #74767f));
    --_accent: var(--color-input-accent-color, light-dark(#2563eb, #7aa7ff));
    --_radius: var(--color-input-radius, 0.5em);
    /* Mixed with the text's color, it can be read on whatever the page's background is. */
    --_error: var(--color-input-error-color, color-mix(in oklab, #f02d2d 68%, currentcolor));
    --_muted: color-mix(in srgb, var(--_text) 70%, var(--_surface));
    --_well: color-mix(in srgb, var(--_text) 7%, var(--_surface));
    --_line: color-mix(in srgb, var(--_text) 14%, transparent);
    --_checks: repeating-conic-gradient(#c8c8cc 0 25%, #fff 0 50%) 0 0 / 10px 10px;
    display: inline-block;
    width: 16em;
    max-width: 100%;
  }
  :host([contrast-with]),
  :host([format]:not([format='hex'])) {
    width: 21em;
  }
  :host([hidden]) {
    display: none;
  }
  *,
  ::before {
    box-sizing: border-box;
  }
  input,
  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
  }
  input {
    width: 100%;
    min-width: 0;
    outline: 0;
  }
  button:enabled {
    cursor: pointer;
  }
  :is(button, select):focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  .paint {
    background: linear-gradient(var(--paint) 0 0), var(--_checks);
    box-shadow: inset 0 0 0 1px var(--_line);
    forced-color-adjust: none;
  }
  .paint:not([style*='--paint']) {
    background: linear-gradient(to top left, #0000 47%, var(--_border) 0 53%, #0000 0);
  }
  .dot {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    border-radius: 0.3em;
  }
  .icon {
    width: 1.2em;
    height: 1.2em;
    vertical-align: -0.22em;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='label'] {
    display: block;
    margin-bottom: 0.4em;
    font-size: 0.875em;
    font-weight: 500;
  }
  .field {
    display: flex;
    align-items: baseline;
    height: var(--color-input-height, 2.375em);
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
  }
  .field > * {
    align-self: center;
  }
  .field:has(input:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }
  :host(:state(invalid)) .field {
    border-color: var(--_error);
    outline-color: var(--_error);
  }
  :host([readonly]) .field {
    background: var(--_well);
  }
  :host(:disabled) {
    opacity: 0.55;
    cursor: not-allowed;
  }
  #input {
    flex: 1 1 5.5em;
    align-self: stretch;
    min-width: min(5.5em, 40%);
    padding-inline: 0.2em;
    text-overflow: ellipsis;
  }
  /* "#abc" reads from the left in any language. */
  #input:dir(rtl):not(:placeholder-shown) {
    direction: ltr;
    text-align: right;
  }
  ::placeholder {
    color: var(--_muted);
  }
  .swatch {
    flex: none;
    order: -1;
    height: calc(100% - 0.6em);
    aspect-ratio: 1;
    margin: 0.3em;
    border-radius: calc(var(--_radius) * 0.6);
  }
  #token,
  #ratio {
    margin-inline-end: 0.6em;
    font-size: 0.8em;
    white-space: nowrap;
  }
  #token {
    padding: 0.15em 0.5em;
    overflow: hidden;
    border-radius: 0.4em;
    background: var(--_well);
    text-overflow: ellipsis;
  }
  #ratio,
  .picker {
    font-variant-numeric: tabular-nums;
  }
  .fails,
  [part='error'] {
    color: var(--_error);
  }

  #feedback {
    display: flow-root;
    font-size: 0.8125em;
    line-height: 1.35;
    overflow-wrap: anywhere;
  }
  p,
  code {
    display: block;
    margin: 0.45em 0 0;
    unicode-bidi: plaintext;
  }
  [part='note'] {
    opacity: 0.75;
  }
  mark {
    background: none;
    color: var(--_error);
    text-decoration: underline wavy;
    white-space: pre;
  }
  [part='fix'] {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    min-height: 24px;
    margin-top: 0.45em;
    padding: 0.25em 0.6em;
    border: 1px solid var(--_line);
    border-radius: 6px;
    background: var(--_surface);
    color: var(--_text);
    font-weight: 500;
    text-align: start;
  }

  [popover] {
    inset: auto;
    margin: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: var(--color-input-shadow, 0 12px 32px -6px #0003, 0 2px 6px #0001);
    font-size: 0.8125rem;
    font-weight: 400;
    line-height: 1.3;
    text-align: start;
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  #list {
    width: max(var(--field-width), 200px);
    max-width: calc(100vw - 16px);
    padding: 4px;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 7px 8px;
    border-radius: var(--_radius);
    cursor: pointer;
    overflow-wrap: anywhere;
    scroll-margin: 4px;
  }
  [role='option'] bdi {
    margin-inline-end: auto;
  }
  small {
    flex: none;
    color: var(--_muted);
  }
  [role='option']:hover,
  [part='fix']:hover,
  [aria-selected='true'] {
    background: var(--_well);
  }
  [aria-selected='true'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  @media (forced-colors: active) {
    :host {
      --_surface: Canvas;
      --_text: CanvasText;
      --_border: CanvasText;
      --_line: CanvasText;
      --_accent: Highlight;
    }
    :host(:disabled) .field {
      border-color: GrayText;
    }
  }
`;
