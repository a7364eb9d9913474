/** The known differences, as they bear on the browser that runs this. */
import type { Answer, Disagreement } from './compare.js';
import { isTooNew, knownDifference, type Engine } from './differences.js';

const { userAgent } = navigator;
export const engine: Engine = /Firefox/.test(userAgent)
  ? 'Firefox'
  : /Chrom/.test(userAgent)
    ? 'Chromium'
    : 'WebKit';

export const TOO_NEW = 'This browser does not have the syntax yet.';

/** Why this browser's answer differs from truehue's, if that is known. */
export function excuse(text: string, answer: Answer, kind: Disagreement): string | undefined {
  if (!answer && isTooNew(text, (example) => CSS.supports('color', example))) return TOO_NEW;
  const difference = knownDifference(engine, text, kind);
  return difference && `${difference.what}.`;
}
