import { LimitError } from '../limits.js';
import type { DataSyntax } from '../paths.js';
import { ReadError } from '../source.js';
import type { Document } from './document.js';
import { parseStrictJson } from './json.js';

/** Parses a data file. `slip` is a syntax error that the document could be read in spite of. */
export async function parseData(
  text: string,
  syntax: DataSyntax,
): Promise<{ document: Document; slip?: ReadError }> {
  if (syntax === 'yaml')
    return { document: (await import('./yaml.js')).parseYaml(text.replace(/\r(?!\n)/g, '\n')) };
  const document = parseStrictJson(text);
  if (document) return { document };

  const { parseJson5 } = await import('./json5.js');
  try {
    return { document: parseJson5(text, syntax) };
  } catch (slip) {
    if (syntax === 'json5' || !(slip instanceof ReadError) || slip instanceof LimitError)
      throw slip;
    try {
      return { document: parseJson5(text, 'json5'), slip };
    } catch {
      throw slip;
    }
  }
}
