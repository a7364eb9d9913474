import { html, nothing, type TemplateResult } from 'lit';
import type { ColorInput } from './color-input.js';
import { find, listen, showText } from './dom.js';
import { submitImplicitly } from './form-controller.js';
import { labelController } from './label-controller.js';
import { suggestionController } from './suggestion-controller.js';
import type { ValueController } from './value-controller.js';

/** Runs `action` as a browser runs a default action: after every listener, unless one cancels it. */
function asDefaultAction(event: KeyboardEvent, action: () => void): void {
  const run = (): void => {
    stop();
    clearTimeout(timer);
    if (event.defaultPrevented) return;
    event.preventDefault();
    action();
  };
  const stop = listen(['keydown'], run, false);
  // For an event that is stopped before it reaches the window.
  const timer = setTimeout(run);
}

/** Turns what happens in the text field into edits and commits. Gives the field's template. */
export function textController(
  host: ColorInput,
  state: ValueController,
): (invalid: boolean) => TemplateResult {
  const labels = labelController(host);
  const suggestions = suggestionController(host, state);
  const input = (): HTMLInputElement => find(host, 'input')!;
  let lastInput: Event | undefined;
  let stopListening: (() => void) | undefined;

  host.addController({
    hostUpdated: () => showText(input(), state.text),
    hostDisconnected: () => stopListening?.(),
  });

  function onInput(event: Event): void {
    if (event === lastInput || event.composedPath()[0] !== input()) return;
    const text = input().value;
    lastInput = event;
    suggestions.search(text);
    state.edit(state.read(text), 'typing');
  }

  function commit(): void {
    suggestions.search('');
    state.commit();
  }

  function onFocus(): void {
    // The field's own `input` event leaves the element, and even a listener that captures it on
    // its way to the field must read the new value.
    stopListening = listen(['input'], onInput);
    // A label may have come since the last render.
    host.requestUpdate();
  }

  function onBlur(): void {
    stopListening?.();
    commit();
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Safari ends a composition before it sends the key that ended it, which keeps the code 229.
    if (event.isComposing || event.keyCode === 229) return;
    if (suggestions.handleKey(event)) event.preventDefault();
    else if (event.key === 'Enter') {
      asDefaultAction(event, () => {
        commit();
        submitImplicitly(host);
      });
    }
  }

  return (invalid) => {
    const [name, description] = labels();
    const [list, active] = suggestions.render();
    return html`<input
        id="input"
        part="input"
        role="combobox"
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
        .style=${`width:${state.token ? state.text.length + 1.5 : 0}ch`}
        placeholder=${host.placeholder || nothing}
        aria-label=${name || (host.label ? nothing : host.title || state.say('field'))}
        aria-describedby="token ratio error notes description"
        aria-required=${host.required}
        aria-invalid=${invalid}
        aria-autocomplete="list"
        aria-expanded=${!!list}
        aria-controls=${list ? 'list' : nothing}
        aria-activedescendant=${active ?? nothing}
        ?disabled=${state.disabled}
        ?readonly=${host.readOnly}
        ?autofocus=${host.autofocus}
        @focus=${onFocus}
        @blur=${onBlur}
        @input=${onInput}
        @keydown=${onKeyDown}
      />${list}<span id="description" hidden>${description}</span>`;
  };
}
