import { html, nothing, type TemplateResult } from 'lit';
import { convertInPlace } from '../../color/convert.js';
import type { ColorInput } from '../color-input.js';
import type { ValueController } from '../value-controller.js';
import { failingBand, gamutEdge } from './edges.js';
import { gamuts, oklch } from './planes.js';
import type { Selection } from './selection.js';

/** The canvas's side in pixels. The browser's smoothing does the rest, as the colors vary slowly. */
const side = 64;

/** Paints the plane at the selection's hue, in Display P3 on a screen that has it. */
export function paintArea(
  canvas: HTMLCanvasElement | undefined,
  { plane, point }: Selection,
): void {
  const colorSpace = gamuts[+matchMedia('(color-gamut:p3)').matches];
  const context = canvas?.getContext('2d', { colorSpace });
  if (!context) return;
  const image = context.createImageData(side, side);
  const { data, colorSpace: space = 'srgb' } = image;
  let at = 0;
  for (let y = side - 0.5; y > 0; y--) {
    for (let x = 0.5; x < side; x++) {
      const coords = plane.at((x / side) * plane.x.max, (y / side) * 100, point[2]);
      convertInPlace(coords, plane.space, space);
      for (let channel = 0; channel < 3; channel++) data[at++] = coords[channel]! * 255;
      data[at++] = 255;
    }
  }
  context.putImageData(image, 0, 0);
}

/** What lies under the area's thumb: the colors, and the edges of gamut and contrast. */
export function area(
  { minContrast }: ColorInput,
  { background }: ValueController,
  selection: Selection,
): TemplateResult {
  const [srgb, p3] = gamuts.map(
    (gamut) => selection.plane === oklch && gamutEdge(selection, gamut),
  );
  const band = background && minContrast > 1 && failingBand(selection, background, minContrast);
  return html`<canvas width=${side} height=${side}></canvas>
    <svg viewBox="0 0 100 100" preserveAspectRatio="none">
      <pattern id="dots" width="2.4" height="3.6" patternUnits="userSpaceOnUse">
        <path d="M1 1h.5v.8H1" fill="#fffa" />
      </pattern>
      <path part="edge contrast-edge" d=${band || nothing} fill="url(#dots)" />
      <path part="edge srgb-edge" d=${srgb || nothing} fill="none" />
      <path part="edge p3-edge" d=${p3 ? `${p3}v2H102V-2H0` : nothing} />
    </svg>`;
}
