/** Parses a script, or one `<script>`, and gathers all that it says of styles. */
import type { File } from '@babel/types';
import type { Range } from '../model.js';
import type { Gathering } from './gathering.js';
import { parseScript } from './parse.js';
import { readSites } from './sites.js';
import { maskedText } from './weave.js';

/** `text` is what lies at `start`. Nothing if it does not parse. */
export async function readProgram(
  { text, start }: Pick<Range, 'start'> & { readonly text: string },
  extension: string,
  into: Gathering,
): Promise<File | undefined> {
  let tree: File;
  try {
    tree = parseScript(text, start, extension);
  } catch (error) {
    into.fail(error);
    return undefined;
  }
  for (const weave of readSites(tree, into)) {
    const markup = maskedText(into.file.text, weave);
    if (!/style|class|truehue-|var\(/i.test(markup)) continue;
    const { readElements, tagsOf } = await import('../markup/elements.js');
    const { tags, comments } = tagsOf(markup, weave.start);
    for (const comment of comments) into.comments.push(comment);
    readElements(tags, { host: 'script', holes: weave.holes }, into);
  }
  return tree;
}
