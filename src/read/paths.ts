/** Paths as plain strings, since a page has no `node:path`. */

export function normalize(path: string): string {
  const segments: string[] = [];
  for (const segment of path.split(/[\\/]/)) {
    if (segment === '.' || (segment === '' && segments.length > 0)) continue;
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else segments.push(segment);
  }
  return segments.join('/');
}

/** The folder with its closing slash, or `''`. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** The file's name without its folder and extensions such as `.tokens.json`. */
export function stemOf(path: string): string {
  return path
    .slice(folderOf(path).length)
    .replace(/(\.(tokens|resolver))?(\.(json[5c]?|ya?ml|s?css|sass|less|p(ost)?css))?$/i, '');
}

/** What may hold styles among other things. A `template` is a server's. */
const HOSTS = {
  html: 'html htm xhtml',
  vue: 'vue',
  svelte: 'svelte',
  astro: 'astro',
  script: 'js mjs cjs jsx ts mts cts tsx',
  template:
    'php phtml tmpl tpl gohtml twig njk j2 jinja jinja2 hbs handlebars mustache erb ejs liquid eex heex cshtml razor jsp',
};

export type HostSyntax = keyof typeof HOSTS;

export function isHost(syntax: Syntax | undefined): syntax is HostSyntax {
  return syntax !== undefined && Object.hasOwn(HOSTS, syntax);
}

export type DataSyntax = 'json' | 'jsonc' | 'json5' | 'yaml';

export type Syntax = HostSyntax | DataSyntax | 'css' | 'scss' | 'sass' | 'less';

const SYNTAXES = new Map<string, Syntax>([
  ['json', 'json'],
  ['tokens', 'json'],
  ['jsonc', 'jsonc'],
  ['json5', 'json5'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['css', 'css'],
  ['pcss', 'css'],
  ['postcss', 'css'],
  ['scss', 'scss'],
  ['sass', 'sass'],
  ['less', 'less'],
  ...Object.entries(HOSTS).flatMap(([syntax, extensions]) =>
    extensions.split(' ').map((extension) => [extension, syntax as Syntax] as const),
  ),
]);

export const EXTENSIONS: readonly string[] = [...SYNTAXES.keys()];

export function extensionOf(path: string): string {
  return /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

export function syntaxOf(path: string): Syntax | undefined {
  return SYNTAXES.get(extensionOf(path));
}
