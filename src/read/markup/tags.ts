/** The opening tags and the comments of markup, with the file's offsets. */
import { QuoteType, Tokenizer } from 'htmlparser2';
import type { Range } from '../model.js';

export interface Attribute {
  readonly name: string;
  readonly label: Range;
  /** Without its quotes. */
  value?: Range;
  isQuoted?: boolean;
}

export interface Tag {
  readonly name: string;
  readonly start: number;
  readonly attributes: Attribute[];
  /** The text that follows it, which for a `<style>` or a `<script>` is all that it holds. */
  content?: Range;
  /** These two tell all that it holds only if it `isClosed`. */
  readonly children: Tag[];
  hasText?: boolean;
  isClosed?: boolean;
}

export interface Markup {
  readonly tags: Tag[];
  /** Without `<!--` and `-->`. */
  readonly comments: Range[];
}

/** `text` lies at `offset`, and has its expressions masked. */
export function tagsOf(text: string, offset = 0): Markup {
  const markup: Markup = { tags: [], comments: [] };
  const range = (start: number, end: number): Range => ({
    start: offset + start,
    end: offset + end,
  });
  let open: Tag | undefined;
  const attribute = (): Attribute => open!.attributes.at(-1)!;
  const unclosed: Tag[] = [];
  const close = (name = open?.name): void => {
    const tag = unclosed.pop();
    if (tag && tag.name === name) tag.isClosed = true;
    // Where an end tag is left out, it isn't known what any open element holds.
    else unclosed.length = 0;
    open = undefined;
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(start, end) {
        open = {
          name: text.slice(start, end),
          start: offset + start,
          attributes: [],
          children: [],
        };
        markup.tags.push(open);
        unclosed.at(-1)?.children.push(open);
        unclosed.push(open);
      },
      onattribname(start, end) {
        open!.attributes.push({ name: text.slice(start, end), label: range(start, end) });
      },
      onattribdata(start, end) {
        attribute().value = range(start, end);
      },
      onattribend(quote) {
        attribute().isQuoted = quote !== QuoteType.Unquoted;
      },
      ontext(start, end) {
        if (unclosed.length > 0) unclosed.at(-1)!.hasText ||= /\S/.test(text.slice(start, end));
        if (open)
          open.content = { start: open.content?.start ?? offset + start, end: offset + end };
      },
      oncomment(start, end, closer) {
        markup.comments.push(range(start, end - closer));
      },
      onclosetag: (start, end) => close(text.slice(start, end)),
      onselfclosingtag: () => close(),
      onopentagend: ignore,
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  // In a component, `<Title>` and `<Textarea>` are not the elements whose content is bare text.
  tokenizer.write(text.replace(/<(?=Title|Textarea|Iframe)./g, '<X'));
  tokenizer.end();
  return markup;
}

export function attributeOf({ attributes }: Tag, name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name.toLowerCase() === name);
}

/** `''` for an attribute with no value, and nothing for one that is not there. */
export function valueOf(tag: Tag, name: string, text: string): string | undefined {
  const attribute = attributeOf(tag, name);
  return (
    attribute && (attribute.value ? text.slice(attribute.value.start, attribute.value.end) : '')
  );
}
