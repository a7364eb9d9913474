import { html, nothing } from 'lit';

import { convertInPlace } from '../../color/convert.js';
import type { ColorInput } from '../color-input.js';
import { paint } from '../paint.js';
import type { ValueController } from '../value-controller.js';
import { memo } from './memo.js';
import { failingBand, gamutEdge } from './edges.js';
import { gamuts, oklch, type Plane } from './planes.js';
import type { Selection } from './selection.js';

/** The canvas's side in pixels. The browser's smoothing does the rest, as the colors vary slowly. */
const side = 32;

/** Paints the plane at one hue, in Display P3 on a screen that has it. */
function paintPlane(canvas: HTMLCanvasElement, plane: Plane, hue: number): HTMLCanvasElement {
  const colorSpace = gamuts[+matchMedia('(color-gamut:p3)').matches];
  const context = canvas.getContext('2d', { colorSpace })!;
  const image = context.createImageData(side, side);
  const { data, colorSpace: space = 'srgb' } = image;
  let at = 0;
  for (let y = side - 0.5; y > 0; y--) {
    for (let x = 0.5; x < side; x++) {
      const coords = plane.at((x / side) * plane.x.max, (y / side) * 100, hue);
      convertInPlace(coords, plane.space, space);
      for (let channel = 0; channel < 3; channel++) data[at++] = coords[channel]! * 255;
      data[at++] = 255;
    }
  }
  context.putImageData(image, 0, 0);
  return canvas;
}

/** Gives the template of what lies under the area's thumb: colors, gamut edges and contrast. */
export function area(
  host: ColorInput,
  state: ValueController,
  selection: Selection,
): () => unknown {
  const cached = memo();
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = side;

  return () => {
    const { plane, point } = selection;
    const [, , hue, alpha] = point;
    const { background } = state;
    const { minContrast } = host;
    return cached([plane, hue, alpha, paint(background), minContrast], () => {
      const [srgb, p3] = gamuts.map((gamut) => plane === oklch && gamutEdge(hue, gamut));
      const band = background && minContrast > 1 && failingBand(selection, background, minContrast);
      return html`${paintPlane(canvas, plane, hue)}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <pattern id="dots" width="2.4" height="3.6" patternUnits="userSpaceOnUse">
            <path d="M1 1h.5v.8H1" fill="#fffa" />
          </pattern>
          <path part="edge contrast-edge" d=${band || nothing} fill="url(#dots)" />
          <path part="edge srgb-edge" d=${srgb || nothing} fill="none" />
          <path part="edge p3-edge" d=${p3 ? `${p3}v2H102V-2H0` : nothing} />
        </svg>`;
    });
  };
}
