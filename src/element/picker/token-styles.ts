import { css } from 'lit';

export const tokenStyles = css`
  .tokens {
    display: flex;
    flex: 99 1 14em;
    flex-direction: column;
    min-width: 0;
    /* The line shows on whichever side the controls are. */
    box-shadow: 0 0 0 1px var(--_line);
    outline: 1px solid #0000;
  }
  .tokens:first-child {
    --_most: 9.5;
    max-height: inherit;
    box-shadow: none;
  }
  .tokens:first-child .search {
    margin-top: 0.7em;
  }
  .search {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin: 1em 0.7em 0.3em;
    padding-inline-start: 0.55em;
    border-radius: 0.45em;
    background: var(--_well);
  }
  .search .icon {
    color: var(--_muted);
  }
  #search {
    flex: 1;
    width: 0;
    height: var(--_row);
    outline: 0;
    appearance: none;
  }
  .rows {
    position: relative;
    display: grid;
    flex: 1 1 calc(var(--_row) * min(var(--_all), var(--_most, 5.5)) + 0.7em);
    place-content: center;
    min-height: calc(var(--_row) * 2);
  }
  #tokens {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    outline: 0;
  }
  #tokens::before {
    content: '';
    display: block;
    height: calc(var(--_row) * var(--_rows) + 0.7em);
  }
  #tokens div[role] {
    position: absolute;
    inset: calc(var(--_row) * var(--_at)) 0 auto;
    height: calc(var(--_row) * var(--_rows));
  }
  #tokens div[role='option'] {
    height: var(--_row);
    margin: 0 0.7em;
    padding-block: 0;
    outline: 0;
    white-space: nowrap;
  }
  #tokens .dot {
    width: 1.3em;
    height: 1.3em;
  }
  #tokens bdi {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .spoken {
    font-size: 0;
  }
  #tokens [aria-selected='true'] {
    font-weight: 600;
  }
  #tokens:focus-visible .active.active,
  .search:focus-within + * #tokens .active,
  #tokens:focus-visible:not([aria-activedescendant]) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part='token-group'] {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    height: var(--_row);
    padding: 0.3em 1.25em 0;
    background: var(--_surface);
    color: var(--_muted);
    font-weight: 500;
    white-space: nowrap;
  }
`;
