import { cut, type Excerpt } from './excerpt.js';

/** What surrounds a color that was copied out of code. Group 1 is what stays. */
const wrappers = [
  // A comment, `!important` or punctuation after it.
  /^(.+?)\/\/[^\n]*$/ds,
  /^(.+)\/\*.*\*\/$/ds,
  /^(.+)!\s*(?:important|default|global)$/dis,
  /^(.+)[;,.]$/ds,
  // Quotes, and the brackets of a tuple, a constructor, an object, a rule or a Tailwind class.
  /^["'`]([^"'`]*)["'`]?$/ds,
  /^([^"'`]*)["'`]$/ds,
  /^(?:[\w .]*color(?=\(\s*\d))?\((.*)\)$/dis,
  /^(?:[\w:-]+-)?\[(.*)\]$/ds,
  /^[^{]*\{(.*)\}$/ds,
  // A declaration in CSS, Sass, JSON, markup or a script.
  /^[^:=(#,;]+[:=](.+)$/ds,
];

/** Takes off the outermost wrapper, if there is one. */
export function unwrap(excerpt: Excerpt): Excerpt | undefined {
  for (const wrapper of wrappers) {
    const range = wrapper.exec(excerpt.text)?.indices![1];
    if (range) return cut(excerpt, ...range);
  }
}
