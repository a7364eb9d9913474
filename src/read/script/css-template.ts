/** What the tag of a template, or the function that an object is given to, makes of its CSS. */
import { enterAtRule, TOP } from '../css/setting.js';
import type { Setting, Style } from '../facts.js';
import { wordsOf } from '../words.js';
import { OF_SELF } from './element.js';

export interface CssUse {
  readonly reach: Style['reach'];
  readonly within: Setting;
}

const GLOBAL = /^(createGlobalStyle|injectGlobal|globalCss|glob)$/;
const OF_ELEMENT = /^(css|styled|makeStyles|createStyles|withStyles|createUseStyles)$/;
/** Packages whose `css` is a whole stylesheet, for a shadow root. */
const SHADOW = /^(lit|lit-element|@lit\/.*|@microsoft\/fast-element)(\/|$)/;

const IN_THE_DARK = enterAtRule(TOP, 'media', '(prefers-color-scheme: dark)', '');

/** `path` is the tag's or the callee's, and `source` is the package that it is from. */
export function cssUseOf(path: readonly string[], source = ''): CssUse | undefined {
  const [name = '', member] = path;
  if (name === 'keyframes') return { reach: 'own', within: enterAtRule(TOP, name, '', '') };
  if (GLOBAL.test(name) || (name === 'css' && member === 'global'))
    return { reach: 'page', within: TOP };
  if (name === 'css' && SHADOW.test(source)) return { reach: 'own', within: TOP };
  const isOfElement =
    OF_ELEMENT.test(name) ||
    (name === 'stylex' && member === 'create') ||
    (name === 'style' && source === '@vanilla-extract/css');
  return isOfElement ? { reach: 'own', within: OF_SELF } : undefined;
}

/**
 * Any package may pass `css` on, so rules for the root show a whole stylesheet too. A script
 * decides when that applies, and one that is called `darkStyles` is taken for the dark theme's.
 */
export function templateUse(use: CssUse, tag: string, text: string, owner = ''): CssUse {
  const isSheet =
    use.within === TOP || (tag === 'css' && /(^|[}/])\s*(:host|:root|html|body)\b/.test(text));
  if (!isSheet) return use;
  return { ...use, within: wordsOf(owner).includes('dark') ? IN_THE_DARK : TOP };
}
