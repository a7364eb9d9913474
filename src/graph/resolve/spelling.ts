/** Whether two declarations differ only as a minifier's output does from its input. */
import { equivalent, parse } from '../../color/index.js';

const QUOTED = /["']|url\(/i;
const NUMBER = /(?<![\w#.-])-?(?:\d+\.?\d*|\.\d+)/g;

const tighten = (text: string): string =>
  text
    .replace(NUMBER, (number) => `${Number(number)}`)
    .replace(/\s+/g, ' ')
    .replace(/ ?([,/]) ?|(\() | (\))/g, '$1$2$3')
    .trim();

export function isRespelling(a: string | undefined, b: string | undefined): boolean {
  if (a === b || a === undefined || b === undefined || QUOTED.test(a)) return a === b;
  if (tighten(a) === tighten(b)) return true;
  const [x, y] = [a, b].map((text) => (/light-dark/i.test(text) ? null : parse(text)));
  return Boolean(x && y && equivalent(x, y, 0));
}
