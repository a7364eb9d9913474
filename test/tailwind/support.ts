import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import { Links } from '../../src/graph/pages/links.js';
import { Packages } from '../../src/graph/pages/packages.js';
import { withTailwind } from '../../src/graph/tailwind/index.js';
import type { Facts, Style } from '../../src/read/facts.js';
import { read } from '../../src/read/read.js';
import { sourcesOf, type Files } from '../lint/support.js';

const require = createRequire(import.meta.url);

export const INDEX_CSS = readFileSync(require.resolve('tailwindcss/index.css'), 'utf8');

/** What Tailwind 4 builds. */
export async function built4(css: string, classes: string[]): Promise<string> {
  const loadStylesheet = async () => ({ path: 'index.css', base: '', content: INDEX_CSS });
  return (await compile(css, { loadStylesheet })).build(classes);
}

/** What Tailwind 3 builds. */
export async function built3(css: string, config: object, classes: string[]): Promise<string> {
  const plugin = require('tailwindcss3')({ ...config, content: [{ raw: classes.join(' ') }] });
  return (await postcss([plugin]).process(css, { from: undefined })).css;
}

/** The files' facts, with Tailwind turned into plain CSS. */
export async function plainFacts(files: Files): Promise<readonly Facts[]> {
  const inputs = sourcesOf(files);
  const facts = (await Promise.all(inputs.map((input) => read(input)))).flatMap((one) => one ?? []);
  return withTailwind(facts, new Links(facts, await Packages.among(inputs)));
}

/** A style as CSS text, less what is in no page. */
export function cssOf({ parts }: Style): string {
  const rules = parts.map((part) => {
    if (part.kind === 'statement')
      return part.name === 'layer' && !part.opens ? `@layer ${part.params};` : '';
    if (part.selectors.length === 0) return '';
    const body = part.definitions
      .map(({ name, value, important }) => `${name}:${value.text}${important ? '!important' : ''}`)
      .join(';');
    const around = [
      ...part.layer.map((name) => `@layer ${name}`),
      ...part.conditions.map(({ kind, text }) => `@${kind} ${text}`),
      part.selectors.join(','),
    ];
    return around.reduceRight((inner, head) => `${head}{${inner}}`, body);
  });
  return rules.filter(Boolean).join('\n');
}
