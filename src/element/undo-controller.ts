import { afterDispatch, listenWhileFocused } from './dom.js';
import type { Host } from './host.js';
import type { ValueController } from './value-controller.js';

/** Whether the event asks to undo or to redo. `keyCode` knows the key in any alphabet. */
function intentOf(event: KeyboardEvent | InputEvent): 'historyUndo' | 'historyRedo' | undefined {
  if ('inputType' in event)
    return /^history/.exec(event.inputType) ? (event.inputType as never) : undefined;
  if (event.altKey || !(event.ctrlKey || event.metaKey)) return;
  if (event.keyCode === 90) return event.shiftKey ? 'historyRedo' : 'historyUndo';
  if (event.keyCode === 89 && event.ctrlKey) return 'historyRedo';
}

/** Answers Undo and Redo, from the keyboard or a menu, wherever in the element focus is. */
export function undoController(host: Host, state: ValueController): void {
  listenWhileFocused(host, ['keydown', 'beforeinput'], (event, focused) => {
    // The picker's own boxes undo what is being typed in them.
    if (state.locked || event.isComposing || focused.matches('#search,.typing')) return;
    const intent = intentOf(event);
    const { id, selectionStart, selectionEnd } = focused as HTMLInputElement;
    if (intent) {
      afterDispatch(host, event, () => {
        if (event.defaultPrevented) return;
        // In the text, the browser's own steps are out of date even when there is none of ours.
        if (state.travel(intent, id === 'input') || id === 'input') event.preventDefault();
      });
    } else if (id === 'input' && selectionStart !== selectionEnd) state.history.split();
  });
}
