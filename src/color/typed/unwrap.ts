/** What surrounds a color that was copied out of code. Group 1 is what stays. */
const wrappers = [
  // A comment, `!important` or punctuation after it.
  /^(.+?)(?:\/\/.*|\/\*.*\*\/|!\s*\w+|[;,.])$/ds,
  // Quotes, which a careless selection may have cut on one side.
  /^(?=["'`]|.*["'`]$)["'`]?([^"'`]*)["'`]?$/ds,
  // The brackets of a tuple, a constructor, an object, a rule or a Tailwind class.
  /^(?:[\w .]*color(?=\(\d))?\((.*)\)$/dis,
  /^(?:[\w:-]+-)?\[(.*)\]$/ds,
  /^[^{]*\{(.*)\}$/ds,
  // A declaration in CSS, Sass, JSON, markup or a script.
  /^[^:=(#,;]+[:=](.+)$/ds,
];

/** Where the text inside the outermost wrapper lies, if there is a wrapper. */
export function unwrap(text: string): [start: number, end: number] | undefined {
  return wrappers.map((wrapper) => wrapper.exec(text)?.indices![1]).find(Boolean);
}
