/** The element's appearances, and a token picker with a small design system or a very large one. */
import { format } from '../src/color/index.js';
import type { ColorInput, Tokens } from '../src/index.js';

const roles: Tokens = {
  'color.brand.default': '#5b4bdb',
  'color.brand.hover': '#4a3bc0',
  'color.brand.subtle': '#e9e6ff',
  'color.text.primary': '#1b1a2b',
  'color.text.secondary': '#5d5c70',
  'color.text.disabled': '#a3a2b3',
  'color.status.success': '#15803d',
  'color.status.warning': '#f59e0b',
  'color.status.danger': '#dc2626',
};

/** A hundred hues in twenty steps each. */
function scales(): Tokens {
  const entries = Array.from({ length: 2000 }, (_, index) => {
    const [hue, step] = [Math.floor(index / 20) * 3.6, (index % 20) + 1];
    const color = format({ space: 'hsl', coords: [hue, 75, 100 - step * 4.7], alpha: 1 });
    return [`hue-${Math.round(hue)}.${step * 50}`, color];
  });
  return Object.fromEntries(entries);
}

export function startGallery(section: HTMLElement): void {
  const field = (id: string): ColorInput => section.querySelector(`#${id}`)!;
  field('inline').tokens = field('link').tokens = roles;
  field('scale').tokens = scales();

  const status = section.querySelector('output')!;
  const fill = field('fill');
  fill.addEventListener('toggle', ({ oldState, newState }) => {
    status.value = `toggle: ${oldState} → ${newState}`;
  });
  section.querySelector('#peek')!.addEventListener('click', () => {
    fill.showPicker();
    setTimeout(() => fill.hidePicker(), 2000);
  });
}
