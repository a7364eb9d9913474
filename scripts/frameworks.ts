/**
 * Compares the linter with Chromium on a framework's built stylesheet: its color variables in light
 * and dark, and which of its class rules paint text below 3:1.
 *
 *   tsx scripts/frameworks.ts bootstrap.css data-bs-theme=dark [CLASS_OF_HTML]
 */
import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import { contrast, equivalent, parse } from '../src/color/index.js';
import { lint, loadTokens } from '../src/lint/index.js';
import { launchChromium } from '../test/browsers/index.js';

const [path, dark, root = ''] = process.argv.slice(2);
if (!path || !dark) {
  console.error('Usage: tsx scripts/frameworks.ts FILE.css ATTRIBUTE=DARK_VALUE [CLASS_OF_HTML]');
  process.exit(2);
}
const text = readFileSync(path, 'utf8');
const sources = [{ path: 'framework.css', text }];
const themes = await loadTokens(sources);
const findings = (await lint(sources)).findings.filter(({ rule }) => rule === 'contrast');

/** The rules for one element of some classes that set a color, each with its lines. */
const rules = new Map<string, [from: number, to: number][]>();
const names = new Set<string>();
postcss.parse(text).walkDecls(/^(--|color$|background(-color)?$)/, ({ prop, parent }) => {
  if (prop.startsWith('--')) names.add(prop);
  if (parent?.type !== 'rule') return;
  const { start, end } = parent.source!;
  for (const selector of parent.selectors.filter((one) => /^(\.[-\w]+)+$/.test(one)))
    rules.set(selector, [...(rules.get(selector) ?? []), [start!.line, end!.line]]);
});
const selectors = [...rules.keys()].filter((selector) => !/disabled/.test(selector));

/** `.btn-primary` goes on a `.btn`, if it only sets variables. */
const PAGE = `(([names, selectors]) => {
  const probe = document.body.appendChild(document.createElement('div'));
  const colorOf = (value) => {
    probe.style.cssText = 'outline-color: rgb(1, 2, 3); color: rgb(1, 2, 3); text-decoration-color:' + value;
    return getComputedStyle(probe).textDecorationColor;
  };
  const variables = names.flatMap((name) => {
    const value = getComputedStyle(probe).getPropertyValue(name);
    return CSS.supports('color', value) && !/^(inherit|currentcolor)$/i.test(value) ? [[name, colorOf(value)]] : [];
  });
  const paint = (classes) => {
    const holder = document.body.appendChild(document.createElement('div'));
    holder.style.color = 'rgb(1, 2, 3)';
    holder.innerHTML = '<div class="' + classes + '">Text</div>';
    const { color, backgroundColor, backgroundImage, display, opacity } = getComputedStyle(holder.firstChild);
    holder.remove();
    const isPair = color !== 'rgb(1, 2, 3)' && backgroundImage === 'none' && display !== 'none' && opacity !== '0';
    return isPair && backgroundColor !== 'rgba(0, 0, 0, 0)' ? [color, backgroundColor] : undefined;
  };
  const painted = selectors.map((selector) => {
    const classes = selector.replaceAll('.', ' ');
    const base = classes.replace(/-[^- ]*$/, '');
    const together = paint(classes + base);
    return paint(classes) ?? (String(together) === String(paint(base)) ? undefined : together);
  });
  return { variables, painted };
})`;

interface Seen {
  variables: [name: string, color: string][];
  painted: ([text: string, background: string] | null)[];
}

const browser = await launchChromium();
const lowest = new Map<string, number>();
let [same, all] = [0, 0];
try {
  const page = await browser.newPage();
  const [attribute, value] = dark.split('=') as [string, string];
  for (const scheme of ['light', 'dark']) {
    const on = scheme === 'dark' ? value : '';
    const attributes =
      attribute === 'class' ? `class="${root} ${on}"` : `class="${root}" ${on && dark}`;
    await page.setContent(`<!doctype html><html ${attributes}><style>${text}</style><body>`);
    const seen: Seen = await page.evaluate(`${PAGE}(${JSON.stringify([[...names], selectors])})`);
    const ours = (scheme === 'dark' ? themes.dark : (themes.default ?? themes.light)) ?? {};
    for (const [name, color] of seen.variables) {
      all++;
      if (ours[name] && equivalent(parse(ours[name])!, parse(color)!, 0.004)) same++;
      else console.log(`${scheme} ${name}: ${ours[name]}, not ${color}`);
    }
    seen.painted.forEach((pair, i) => {
      const [front, back] = pair?.map((color) => parse(color)!) ?? [];
      if (!front?.alpha || back?.alpha !== 1) return;
      lowest.set(selectors[i]!, Math.min(contrast(front, back), lowest.get(selectors[i]!) ?? 21));
    });
  }
} finally {
  await browser.close();
}

/** A finding is in the rule, names it, or gives its ratio for a pair of tokens that it has. */
function isReported(selector: string, ratio?: number): boolean {
  return findings.some(({ line, message }) => {
    const where = / in (.*), below/.exec(message)?.[1]?.split(/, | and /) ?? [];
    if (where.includes(selector)) return true;
    const said = Number(/of ([\d.]+):1/.exec(message)?.[1]);
    const isInside = rules.get(selector)!.some(([from, to]) => line >= from && line <= to);
    return ratio === undefined ? isInside && where.length === 0 : Math.abs(said - ratio) < 0.03;
  });
}
const failing = [...lowest].filter(([, ratio]) => ratio < 3);
const passing = [...lowest].filter(([, ratio]) => ratio >= 4.5);
const missed = failing.filter(([selector, ratio]) => !isReported(selector, ratio));
const accused = passing.filter(([selector]) => isReported(selector));
for (const [selector, ratio] of missed) console.log(`missed ${selector}, ${ratio.toFixed(2)}:1`);
for (const [selector, ratio] of accused) console.log(`accused ${selector}, ${ratio.toFixed(2)}:1`);
console.log(
  `Themes: ${Object.keys(themes).slice(0, 8).join(', ')}. Variables: ${same} of ${all} equal.`,
);
console.log(
  `Rules below 3:1: ${failing.length - missed.length} of ${failing.length} reported. Rules that pass: ${accused.length} of ${passing.length} accused.`,
);
