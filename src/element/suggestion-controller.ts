import { html, type TemplateResult } from 'lit';
import { format } from '../color/index.js';
import type { ColorInput } from './color-input.js';
import { find } from './dom.js';
import { float } from './float.js';
import { dot } from './paint.js';
import { nameIn, type Swatch } from './palette.js';
import { suggest } from './suggestions.js';
import type { ValueController } from './value-controller.js';

export interface SuggestionController {
  /** Offers what matches the text, unless that is only the text itself. */
  search(text: string): void;
  /** Returns whether the key was for the list alone. */
  handleKey(event: KeyboardEvent): boolean;
  /** The list while it is open, and the id of its active option. */
  render(): [list?: TemplateResult, active?: string];
}

/** The combobox's list. No option is active until the person moves to one. */
export function suggestionController(
  host: ColorInput,
  state: ValueController,
): SuggestionController {
  let options: Swatch[] = [];
  let active = -1;

  function show(found: Swatch[] = [], index = -1): void {
    options = found;
    active = index;
    host.requestUpdate();
  }

  function choose({ text }: Swatch): void {
    show();
    state.choose(state.read(text));
  }

  host.addController({
    hostUpdated() {
      float(host, '#list');
      find(host, `#option${active}`)?.scrollIntoView({ block: 'nearest' });
    },
    hostDisconnected: show,
  });

  return {
    search(text) {
      const found = text.trim() ? suggest(host, state, text) : [];
      show(found.every(({ name }) => name === nameIn(text)) ? [] : found);
    },

    handleKey(event) {
      const { key } = event;
      const picked = options[active];
      if ((key === 'ArrowDown' || key === 'ArrowUp') && !state.locked) {
        const found = options[0] ? options : suggest(host, state, state.color ? '' : state.text);
        const next = key === 'ArrowUp' ? (active > 0 ? active : found.length) - 1 : active + 1;
        show(found, event.altKey ? -1 : next % found.length);
        return true;
      }
      if (key === 'Escape' && options[0]) {
        // A dialog around the element stays open.
        event.stopPropagation();
        show();
        return true;
      }
      if (picked && (key === 'Enter' || key === 'Tab')) choose(picked);
      // Any other key goes back to the text.
      else if (key !== 'Shift') show(options);
      return !!picked && key === 'Enter';
    },

    render() {
      if (state.locked) options = [];
      if (!options[0]) return [];
      const list = html`<div
        id="list"
        part="suggestions"
        popover="manual"
        role="listbox"
        tabindex="-1"
        aria-label=${state.say('suggestions')}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${options.map(
          (option, index) =>
            html`<div
              id="option${index}"
              part="option"
              role="option"
              aria-selected=${index === active}
              @click=${() => choose(option)}
            >
              ${dot(option.color)}<bdi>${option.name}</bdi>
              <small aria-hidden="true" dir="ltr">${format(option.color, 'hex')}</small>
            </div>`,
        )}
      </div>`;
      return [list, active < 0 ? undefined : `option${active}`];
    },
  };
}
