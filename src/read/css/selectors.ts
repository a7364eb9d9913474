/** Tells from a selector whether its declarations are global, a theme's, or a component's. */
import { isThemeWord, modeWords, schemeOf } from '../mode-words.js';
import { wordsOf } from '../words.js';

export interface Target {
  readonly mode: readonly string[];
  /** The attribute that picks the mode. */
  readonly switch?: string;
  /** The part of the selector that picks something other than the whole page. */
  readonly local: string;
  /** It is a root, but not of every page. */
  readonly conditional?: boolean;
}

const ROOT = /^(:root|html|body|:scope|:global|:host|\*|:?:(backdrop|before|after))$/i;
const SURE_ROOT = /^(:root|html|body)$/i;
const SWITCH = /^(theme|themes|mode|scheme|brand|contrast|appearance|dark|light)$/;
const SIMPLE =
  /\[[^\]]*\]|[.#:]*(?:[-\w\u0080-\uffff]|\\.)+(?:\((?:[^()]|\([^()]*\))*\))?|\s*[\s>+~]\s*|./gs;

const ARGUMENT = String.raw`\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\)`;
const WRAPPER = new RegExp(`:(is|where|global|host|host-context)${ARGUMENT}`, 'i');
const NEGATION = new RegExp(`:not${ARGUMENT}`, 'gi');

/** Splits at the commas that are outside brackets. */
function splitList(list: string): string[] {
  const items: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of list.matchAll(/"[^"]*"|'[^']*'|[()[\],]/g)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (token === ',' && depth === 0) {
      items.push(list.slice(start, index).trim());
      start = index + 1;
    }
  }
  return [...items, list.slice(start).trim()];
}

/** The selectors in a list, with `:is()` and its like opened up and `:not()` left out. */
export function alternativesOf(list: string): string[] {
  const pending = splitList(list.replace(NEGATION, '')).reverse();
  const done: string[] = [];
  for (let steps = 0, selector; (selector = pending.pop()) !== undefined;) {
    const match = steps++ < 64 && WRAPPER.exec(selector);
    if (!match) done.push(selector);
    else {
      const before = selector.slice(0, match.index) + (/^host/i.test(match[1]!) ? ':host' : '');
      const after = selector.slice(match.index + match[0].length);
      for (const inner of splitList(match[2]!).reverse()) pending.push(before + inner + after);
    }
  }
  return done;
}

/** The words of a class or an attribute's value, less a short prefix as in `sl-theme-dark`. */
function wordsOfSwitch(name: string): string[] {
  const afterTheme = modeWords(/(?:^|[-_])theme[-_]+(.+)/i.exec(name)?.[1] ?? '');
  const words = afterTheme.length > 0 ? afterTheme : modeWords(name);
  const hasPrefix = words.length > 1 && words[0]!.length <= 2 && words.slice(1).every(isThemeWord);
  return hasPrefix ? words.slice(1) : words;
}

/** The mode that a class or attribute picks. On the root, any of them picks one. */
export function switchOf(simple: string, onRoot: boolean): Omit<Target, 'local'> | undefined {
  if (simple.startsWith('.')) {
    const mode = wordsOfSwitch(simple.slice(1));
    const isKnown = mode.length > 0 && mode.every(isThemeWord);
    const isPlain = mode.length === modeWords(simple).length || /theme|mode|scheme/i.test(simple);
    return onRoot || (isKnown && isPlain) ? { mode } : undefined;
  }
  // daisyUI's theme controller.
  const controller = /^:has\(.*theme.*\[value=["']?([^"'\]]+)/i.exec(simple);
  if (controller) return { mode: modeWords(controller[1]!) };
  const [, name, value] = /^\[\s*([-\w]+)\s*(?:\W?=\s*["']?([^"'\]]*))?/.exec(simple) ?? [];
  if (!name || !(onRoot || wordsOf(name).some((word) => SWITCH.test(word)))) return undefined;
  const isFlag = value === undefined || /^(true|on|1|)$/.test(value);
  const mode = isFlag ? wordsOfSwitch(name.replace(/^data-/, '')) : wordsOfSwitch(value);
  const isContrast = /contrast/i.test(name) && !mode.includes('contrast');
  return { mode: isContrast ? [...mode, 'contrast'] : mode, switch: name };
}

/** A mode within another. Of light and dark, the inner one counts. */
export function joinModes(outer: readonly string[], inner: readonly string[]): readonly string[] {
  const kept = schemeOf(inner) ? outer.filter((word) => !/^(light|dark)$/.test(word)) : outer;
  return kept.length === 0 ? inner : [...new Set([...kept, ...inner])];
}

export function targetOf(selector: string): Target {
  const compounds: string[][] = [[]];
  for (const part of selector.match(SIMPLE) ?? []) {
    if (/^[\s>+~]+$/.test(part)) compounds.push([]);
    else compounds.at(-1)!.push(part);
  }
  let target: Target = { mode: [], local: '', conditional: true };
  for (const [i, compound] of compounds.entries()) {
    const onRoot = compound.some((simple) => SURE_ROOT.test(simple));
    const switches = compound.map((s) => (ROOT.test(s) ? { mode: [] } : switchOf(s, onRoot)));
    if (!switches.every((found) => found !== undefined)) {
      const rest = compounds.slice(i).map((simples) => simples.join(''));
      return { ...target, local: rest.join(' ') };
    }
    const mode = switches.reduce((words, found) => joinModes(words, found.mode), target.mode);
    target = {
      mode,
      switch: switches.findLast((found) => found.switch)?.switch ?? target.switch,
      local: '',
      conditional: target.conditional && !onRoot && mode.length === 0,
    };
  }
  return target;
}
