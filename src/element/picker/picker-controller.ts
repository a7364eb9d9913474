import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { format, inGamut, parse, type Color } from '../../color/index.js';
import type { ColorInput } from '../color-input.js';
import { nearestWithContrast, shownRatio } from '../constraints.js';
import type { Entry } from '../entry.js';
import { float } from '../float.js';
import type { MessageCode } from '../messages.js';
import { dot, icon, paint } from '../paint.js';
import type { ValueController } from '../value-controller.js';
import { failingBand, gamutEdge, paintArea, resolution } from './area.js';
import { Channels } from './channels.js';
import { oklch } from './planes.js';
import { Selection } from './selection.js';
import { Sliders } from './sliders.js';
import { Swatches } from './swatches.js';

/** Only Chromium has it so far, and TypeScript's library lacks it. */
declare const EyeDropper: new () => { open(): Promise<{ sRGBHex: string }> };

const stop = (event: Event): void => event.stopPropagation();

/** Opens and closes the picker, and lays it out. It has DOM and listeners only while it is open. */
export class PickerController implements ReactiveController {
  readonly #host: ColorInput;
  readonly #state: ValueController;
  readonly #selection: Selection;
  readonly #sliders: Sliders;
  readonly #channels: Channels;
  readonly #swatches: Swatches;
  #opening?: AbortController;
  #previous!: { entry: Entry; color: Color | null; value: string };
  /** The text that was last copied. */
  #copied?: string;
  #painted: unknown[] = [];

  constructor(host: ColorInput, state: ValueController) {
    (this.#host = host).addController(this);
    this.#state = state;
    this.#selection = new Selection(host, state);
    this.#sliders = new Sliders(state, this.#selection);
    this.#channels = new Channels(host, state, this.#selection);
    this.#swatches = new Swatches(host, state);
  }

  get open(): boolean {
    return !!this.#opening;
  }

  show(): void {
    if (this.#opening) return;
    this.#state.commit();
    const { entry, color, value } = this.#state;
    this.#previous = { entry, color, value };
    this.#copied = undefined;
    this.#selection.start();
    this.#swatches.start();
    this.#opening = new AbortController();
    const options = { capture: true, signal: this.#opening.signal };
    addEventListener('pointerdown', this.#onElsewhere, options);
    addEventListener('focusin', this.#onElsewhere, options);
    addEventListener('keydown', this.#onKey, options);
    this.#host.requestUpdate();
  }

  hide(): void {
    if (!this.#opening) return;
    this.#opening.abort();
    this.#opening = undefined;
    this.#painted = [];
    this.#sliders.release();
    this.#channels.commit();
    if (this.#find('.picker')?.contains((this.#host.renderRoot as ShadowRoot).activeElement)) {
      this.#find('.swatch')!.focus({ preventScroll: true });
    }
  }

  hostDisconnected(): void {
    this.hide();
  }

  hostUpdated(): void {
    if (!this.#opening) return;
    const { plane, point } = this.#selection;
    const canvas = this.#find<HTMLCanvasElement>('canvas');
    const painted = [canvas, plane, point[2]];
    if (canvas && painted.some((input, index) => input !== this.#painted[index])) {
      paintArea(canvas, plane, point[2]);
    }
    this.#painted = painted;
    const picker = this.#find('.picker');
    if (float(picker, this.#find('.field')!, true)) {
      (this.#find('.picker [tabindex="0"]') ?? picker!).focus({ preventScroll: true });
    }
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#opening) return nothing;
    this.#selection.follow();
    // The fields' own `input` events are not the element's.
    return html`<div
      class="picker"
      part="picker"
      popover="manual"
      role="dialog"
      tabindex="-1"
      aria-label=${this.#state.say('picker')}
      @input=${stop}
    >
      ${this.#host.tokensOnly ? nothing : this.#renderControls()}${this.#renderContrast()}${this.#swatches.render()}
    </div>`;
  }

  #find<T extends HTMLElement>(selector: string): T | null {
    return this.#host.renderRoot.querySelector<T>(selector);
  }

  readonly #onElsewhere = (event: Event): void => {
    const inside = [this.#find('.picker'), this.#find('.swatch')];
    if (!event.composedPath().some((target) => inside.includes(target as HTMLElement))) this.hide();
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    // A dialog around the element stays open, be it the browser's or a script's.
    event.preventDefault();
    event.stopPropagation();
    this.hide();
  };

  #renderControls(): TemplateResult {
    const state = this.#state;
    const { say } = state;
    const { plane, point, color, notation } = this.#selection;
    const [x, y, hue] = point;
    const solid = paint({ ...color, alpha: 1 });
    const stops = Array.from({ length: 25 }, (_, index) => plane.track(x, y, index * 15));
    const previous = this.#previous;
    const text = format(state.color ?? color, notation);
    const copied = text === this.#copied;
    const gamut = (['srgb', 'display-p3'] as const).find((space) => inGamut(color, space));
    return html`${this.#sliders.render('area', [0, 1], '', solid, this.#renderArea())}
      <div class="row">
        <div class="compare" part="compare">
          <button
            class="paint"
            aria-label=${say('previous', { value: previous.value })}
            title=${say('previous', { value: previous.value })}
            .style=${paint(previous.color)}
            @click=${() => state.choose(previous.entry)}
          ></button>
          <span class="paint" .style=${paint(state.color)}></span>
        </div>
        <div class="tracks">
          ${this.#sliders.render('track hue', [2], `--stops:${stops}`, `--paint:${plane.track(x, y, hue)}`)}
          ${this.#host.opaque ? nothing : this.#sliders.render('track alpha', [3], solid, paint(color))}
        </div>
      </div>
      <div class="row tools">
        ${this.#channels.renderSwitch()}
        <span class="grow" part="gamut"
          >${plane === oklch ? say(gamut ?? 'beyond-p3') : nothing}</span
        >
        <span role="status">${copied ? say('copied') : nothing}</span>
        ${'EyeDropper' in window ? this.#tool('eyedropper', 'eyedropper', () => this.#sample()) : nothing}
        ${navigator.clipboard ? this.#tool('copy', copied ? 'check' : 'copy', () => this.#copy(text)) : nothing}
      </div>
      ${this.#channels.renderFields()}`;
  }

  #renderArea(): TemplateResult {
    const { plane, point } = this.#selection;
    const [, , hue, alpha] = point;
    const { background } = this.#state;
    const { minContrast, opaque } = this.#host;
    const edges = (): TemplateResult => {
      const [srgb, p3] = (['srgb', 'display-p3'] as const).map((gamut) =>
        plane === oklch ? gamutEdge(plane, hue, gamut) : undefined,
      );
      const band =
        background && minContrast > 1
          ? failingBand(plane, hue, opaque ? 1 : alpha / 100, background, minContrast)
          : nothing;
      return html`<svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path class="beyond" d=${p3 ? `${p3}H101V0z` : nothing} />
        <path part="edge contrast-edge" d=${band} />
        <path part="edge p3-edge" d=${p3 ?? nothing} />
        <path part="edge srgb-edge" d=${srgb ?? nothing} />
      </svg>`;
    };
    return html`<canvas width=${resolution} height=${resolution}></canvas>
      ${guard([plane, hue, alpha, paint(background), minContrast, opaque], edges)}`;
  }

  #renderContrast(): TemplateResult | typeof nothing {
    const state = this.#state;
    const { background, color, ratio, say } = state;
    const { minContrast } = this.#host;
    if (!background) return nothing;
    const fails = ratio! < minContrast;
    const fix = (): void => {
      const text = nearestWithContrast(this.#host, state);
      // The button goes once the color passes.
      this.#find('.picker [tabindex="0"]')?.focus();
      if (text) state.choose(state.read(text));
    };
    return html`<div class="row contrast" part="contrast">
      <span class="sample paint" .style=${paint(background)}>${dot(color)}</span>
      <span class="grow"
        >${ratio ? say('ratio', { ratio: shownRatio(ratio) }) : say('contrast')}</span
      >
      ${
        ratio && minContrast
          ? html`<span class=${fails ? 'fails' : ''}
              >${icon(fails ? 'cross' : 'check')}${say(fails ? 'fails' : 'passes')}</span
            >`
          : nothing
      }
      ${fails ? html`<button part="fix" @click=${fix}>${say('fix')}</button>` : nothing}
    </div>`;
  }

  #tool(
    code: MessageCode,
    name: Parameters<typeof icon>[0],
    act: () => Promise<void>,
  ): TemplateResult {
    const label = this.#state.say(code);
    // The person may call the eyedropper off, and the browser may refuse the clipboard.
    const onClick = (): unknown => act().catch(() => {});
    return html`<button
      class="tool"
      part="tool ${code}"
      title=${label}
      aria-label=${label}
      @click=${onClick}
    >
      ${icon(name)}
    </button>`;
  }

  async #sample(): Promise<void> {
    const { sRGBHex } = await new EyeDropper().open();
    // A screen has no alpha to offer.
    this.#selection.setColor({ ...parse(sRGBHex)!, alpha: this.#selection.color.alpha || 1 });
    this.#state.commit();
  }

  async #copy(text: string): Promise<void> {
    await navigator.clipboard.writeText(text);
    this.#copied = text;
    this.#host.requestUpdate();
  }
}
