import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import type { Plugin } from 'rollup';

interface Template {
  type: 'TaggedTemplateExpression';
  tag: { name?: string };
  quasi: { quasis: { start: number; end: number }[] };
}

function* templatesIn(node: unknown): Generator<Template> {
  if (typeof node !== 'object' || !node) return;
  if ((node as Template).type === 'TaggedTemplateExpression') yield node as Template;
  for (const child of Object.values(node)) yield* templatesIn(child);
}

/** Shortens Lit's `css` and `html` templates, which no JavaScript minifier may touch. */
export function minifyTemplates(): Plugin {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (!/[\\/]src[\\/]element[\\/]/.test(id)) return null;
      const result = new MagicString(code);
      for (const { tag, quasi } of templatesIn(this.parse(code))) {
        if (!/^(css|html|svg)$/.test(tag.name ?? '')) continue;
        for (const { start, end } of quasi.quasis) {
          const text = code.slice(start, end);
          const wholeSheet =
            tag.name === 'css' && quasi.quasis.length === 1 && !text.includes('\\');
          const short = wholeSheet
            ? transformSync(text, { loader: 'css', minify: true, charset: 'utf8' }).code.trim()
            : text.replace(/\s*\n\s*/g, ' ');
          if (short !== text) result.overwrite(start, end, short);
        }
      }
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  };
}
