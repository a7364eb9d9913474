import { contrast, equivalent, format, inGamut, parse, toRgba } from '../color/index.js';
import { clips } from '../color/notations.js';
import type { Color, ColorContext, Notation } from '../color/types.js';
import { createBackgroundReader, type BackgroundReader } from './background.js';
import { nextFrame } from './batch.js';
import { contextOf } from './context.js';
import { readEntry, type Entry } from './entry.js';
import { History } from './history.js';
import type { Host } from './host.js';
import { translate, type Say } from './messages.js';
import { notationFor } from './notation.js';
import { paletteOf, type Palette, type Swatch } from './palette.js';
import type { ColorDetail } from './types.js';

type ValueHost = Host<
  'contrastWith' | 'format' | 'messages' | 'readOnly' | 'strict' | 'tokens' | 'tokensOnly'
>;
type Gesture = 'typing' | 'picking';

/**
 * Holds what was entered, derives the value from it at once, and fires the events. Scripts go
 * through `assign`, which is silent; a person goes through `edit` and then `commit`.
 */
export class ValueController {
  entry: Entry = {};
  /** The gesture whose edits are not committed yet. */
  gesture?: Gesture;
  /** Whether a person made the entry, or tried to submit it. */
  touched = false;
  /** Whether the `value` attribute has stopped setting the value. */
  dirty = false;
  /** By the element's own attribute, or by a fieldset's. */
  disabled = false;
  history = new History();
  readonly backgroundReader: BackgroundReader;

  // `refresh` derives these.
  text = '';
  value = '';
  color: Color | null = null;
  token?: Swatch;
  notation: Notation = 'hex';
  clipped = false;
  background?: Color | null;
  ratio?: number;

  readonly #host: ValueHost;
  readonly #onRefresh: () => void;
  #palette?: Palette;
  #usedPage = false;
  #committed = '';

  constructor(host: ValueHost, onRefresh: () => void) {
    this.#host = host;
    this.#onRefresh = onRefresh;
    this.backgroundReader = createBackgroundReader(
      host,
      () => this.palette,
      () => this.refresh(),
    );
  }

  readonly say: Say = (...args) => translate(this.#host.messages, ...args);

  get palette(): Palette {
    return (this.#palette ??= paletteOf(this.#host.tokens, this.#context));
  }

  /** Whether a person can't change the color. */
  get locked(): boolean {
    return this.disabled || this.#host.readOnly;
  }

  get #context(): ColorContext {
    return contextOf(this.#host, () => (this.#usedPage = true));
  }

  /** The entry with the text that shows it, as Undo brings it back. */
  get #step(): Entry {
    return { ...this.entry, text: this.text };
  }

  /** Two tokens can have one value, and choosing the other is a change too. */
  get #identity(): string {
    return this.value + (this.token?.text ?? '');
  }

  read(text: string, strict = this.#host.strict): Entry {
    return readEntry(text, this.palette, this.#context, strict);
  }

  /**
   * Sets the entry from script, unless the element has that value already: a framework writes back
   * what it has just read, and must not disturb the text that it was read from.
   */
  write(entry: Entry): void {
    const { value, token } = this.#derive(entry);
    const same = value
      ? value === this.value || entry.text === this.value
      : !entry.problem && !this.color && this.touched;
    this.dirty = true;
    if (!same || (entry.token && token !== this.token)) return this.assign(entry);
    this.entry = { ...this.entry, token: entry.token ?? this.entry.token };
    this.refresh();
  }

  /** Sets the entry from script. */
  assign(entry: Entry): void {
    this.entry = entry;
    this.touched = false;
    if (this.gesture !== 'picking') this.history = new History();
    // A framework may write an earlier value back in mid-drag; the drag still ends in a change.
    if (this.gesture === 'typing') this.gesture = undefined;
    this.refresh();
  }

  /**
   * Takes a person's edit. The text field fires its own `input` event. Edits of one `run` are undone
   * together.
   */
  edit(entry: Entry, gesture: Gesture, run: string = gesture): void {
    this.history.record(this.#step, run);
    this.#apply(entry, gesture);
  }

  #apply(entry: Entry, gesture: Gesture, inputType?: string): void {
    const before = this.#identity;
    if (!this.gesture) this.#committed = before;
    this.entry = entry;
    this.gesture = gesture;
    this.touched = this.dirty = true;
    this.refresh();
    const changed = this.#identity !== before;
    const init = { bubbles: true, composed: true };
    if (inputType) this.#fire(new InputEvent('input', { ...init, inputType }));
    else if (changed && gesture === 'picking') this.#fire(new Event('input', init));
    if (changed) this.#fireColor('rgba-input');
  }

  /** Ends the gesture: normalizes the text, and fires the change events if there is a change. */
  commit(): void {
    if (!this.gesture) return;
    if (this.color && this.text !== this.value) this.history.record(this.#step);
    this.history.split();
    this.gesture = undefined;
    // What a person committed stays as it is, whatever `var()` comes to mean later.
    if (this.color) this.entry = { ...this.entry, text: undefined };
    this.refresh();
    if (this.#identity === this.#committed) return;
    this.#fire(new Event('change', { bubbles: true }));
    this.#fireColor('rgba-change');
  }

  /**
   * Undoes or redoes a step, and returns whether there was one. In the text that is an edit like
   * any other. Elsewhere only a change of color can be seen, and it is committed at once.
   */
  travel(inputType: 'historyUndo' | 'historyRedo', inText: boolean): boolean {
    const found = this.history.travel(inputType === 'historyUndo', this.#step, (step) => {
      const { value, token } = this.#derive(step);
      return value !== this.value || token !== this.token || (inText && step.text !== this.text);
    });
    if (!found) return false;
    // The theme may have changed since.
    const step = { ...found, color: this.palette.byName.get(found.token!)?.color ?? found.color };
    this.#apply(step, inText ? 'typing' : 'picking', inputType);
    if (!inText) this.commit();
    return true;
  }

  /** Edits and commits in one step, as a click on a suggestion does. */
  choose(entry: Entry): void {
    this.edit(entry, 'picking');
    this.commit();
  }

  /** Reads the entry again, after a change to what text means: the tokens, `strict` or the page. */
  reread(): void {
    const { entry, token } = this;
    const { tokensOnly, format } = this.#host;
    // Where the value stands for a token, a color that equals one has chosen it.
    const chosen = entry.token ?? (tokensOnly || format === 'token' ? token?.name : undefined);
    this.#palette = undefined;
    if (chosen) {
      // A theme that lacks the chosen token leaves the color as it was.
      const color = this.palette.byName.get(chosen)?.color ?? entry.color;
      this.entry = { ...entry, token: chosen, color };
    } else if (entry.text) this.entry = this.read(entry.text);
    this.refresh();
  }

  /** Reads the entry in the page that the element has just joined. */
  connect(): void {
    this.#usedPage = false;
    this.reread();
    // A slot or a stylesheet that comes after the element is there by the next frame.
    if (this.#usedPage) nextFrame(() => () => this.#host.isConnected && this.reread());
  }

  /** Derives everything from the entry and the attributes. */
  refresh(): void {
    const { entry } = this;
    Object.assign(this, this.#derive(entry));
    this.text = this.color && this.gesture !== 'typing' ? this.value : (entry.text ?? '');
    this.clipped =
      !!this.color && clips(this.notation) && !inGamut(entry.color!) && inGamut(this.color);
    this.background = this.backgroundReader.read();
    this.ratio = this.color && this.background ? contrast(this.color, this.background) : undefined;
    this.#onRefresh();
  }

  #derive(entry: Entry): Pick<this, 'value' | 'color' | 'token' | 'notation'> {
    const { color } = entry;
    const notation = notationFor(this.#host.format, entry);
    if (!color) return { value: '', color: null, token: undefined, notation };
    const value = format(color, notation);
    const { byName, byHex } = this.palette;
    const token =
      byName.get(entry.token!) ??
      byHex
        .get(notation === 'hex' ? value : format(color, 'hex'))
        ?.find(
          (token) => format(token.color, notation) === value || equivalent(token.color, color),
        );
    return token && this.#host.format === 'token'
      ? { value: token.text, color: token.color, token, notation }
      : { value, color: parse(value), token, notation };
  }

  #fireColor(type: 'rgba-input' | 'rgba-change'): void {
    const { color, value } = this;
    const detail: ColorDetail = { rgba: color && toRgba(color), color, value };
    this.#fire(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  #fire(event: Event): void {
    this.#host.dispatchEvent(event);
  }
}
