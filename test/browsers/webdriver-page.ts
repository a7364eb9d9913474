/**
 * The part of Playwright's `Page` that the test runner's commands use, over WebDriver. The stock
 * WebDriver launcher drops typed spaces and has no key chords.
 */
import type { Session } from './webdriver.js';

/** WebDriver § Keyboard actions. */
const keyCodes: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  ControlOrMeta: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};
const buttons = { left: 0, middle: 1, right: 2 };

type ButtonOptions = { button?: keyof typeof buttons };

const keyDown = (key: string) => ({ type: 'keyDown', value: keyCodes[key] ?? key });
const keyUp = (key: string) => ({ type: 'keyUp', value: keyCodes[key] ?? key });
const moveTo = (x: number, y: number) => ({ type: 'pointerMove', x, y, duration: 0 });
const button = (type: string, { button = 'left' }: ButtonOptions = {}) => ({
  type,
  button: buttons[button],
});

export function webDriverPage(session: Session) {
  const perform = (type: string, actions: object[]) =>
    session.send<void>('/actions', { actions: [{ type, id: type, actions }] });
  const evaluate = <T>(expression: string) =>
    session.send<T>('/execute/sync', { script: `return ${expression}`, args: [] });

  return {
    evaluate,
    goto: (url: string) => session.send<void>('/url', { url }),
    keyboard: {
      down: (key: string) => perform('key', [keyDown(key)]),
      up: (key: string) => perform('key', [keyUp(key)]),
      type: (text: string) =>
        perform(
          'key',
          [...text].flatMap((key) => [keyDown(key), keyUp(key)]),
        ),
      press(chord: string) {
        const keys = chord.split(/\+(?=.)/);
        return perform('key', [...keys.map(keyDown), ...keys.toReversed().map(keyUp)]);
      },
    },
    mouse: {
      move: (x: number, y: number) => perform('pointer', [moveTo(x, y)]),
      down: (options?: ButtonOptions) => perform('pointer', [button('pointerDown', options)]),
      up: (options?: ButtonOptions) => perform('pointer', [button('pointerUp', options)]),
      click: (x: number, y: number, options?: ButtonOptions) =>
        perform('pointer', [
          moveTo(x, y),
          button('pointerDown', options),
          button('pointerUp', options),
        ]),
    },
    async setViewportSize({ width, height }: { width: number; height: number }) {
      const [frameWidth, frameHeight] = await evaluate<[number, number]>(
        '[outerWidth - innerWidth, outerHeight - innerHeight]',
      );
      await session.send('/window/rect', {
        width: width + frameWidth,
        height: height + frameHeight,
      });
    },
  };
}
