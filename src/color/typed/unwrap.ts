/** One layer of what surrounds a color that was copied out of code or a design tool. */
export interface Wrapper {
  /** The text inside, as long as it was typed, and where it starts. */
  readonly inner: string;
  readonly start: number;
  readonly label?: string;
  /** An opacity that was given beside the color, from 0 to 1. */
  readonly alpha?: number;
}

/** Of the groups, `inner` stays. `percent`, `fraction` and `byte` are an opacity. */
const wrappers = [
  // A comment that names the model is a label.
  /^(?<inner>.+?)(?:\/\/|\/\*|\s\(?)\s*(?<label>a?rgba?|a?bgra?|hs[lbv]|cmyk|hex|p3)\s*(?:\*\/|\))?$/dis,
  // Any other comment, `!important`, punctuation or a cast after it, or a formula's sign before it.
  /^(?<inner>.+?)(?:\/\/.*|\/\*.*\*\/|<!--.*-->|!\s*\w*|[;,.]|\.toInt\(\)|\.cgColor)$/ds,
  /^[=!](?<inner>.+)$/ds,
  // Quotes, which a careless selection may have cut on one side.
  /^(?=["'`]|.*["'`]$)["'`]?(?<inner>[^"'`]*)["'`]?$/ds,
  // An opacity in Figma, in Tailwind, and in Swift, Flutter and Compose.
  /^(?<inner>#\w+|[\da-f]{6})[\s,/·•@(]+(?:at |opacity:?\s*)?(?:(?<percent>[\d.]+)\s*%|(?<fraction>0?\.\d+))(?:\)| opacity)?$/di,
  /^(?<inner>(\w+)[-=]\S+)\s+\2-opacity(?:-(?<percent>\d+)|="(?<fraction>[\d.]+)")$/d,
  /^\w*Color\(hex\w*: ?"?(?<inner>(?:#|0x)?\w{6})"?, ?(?:alpha|opacity): ?(?<fraction>[\d.]+)\)$/d,
  /^(?<inner>\S+-(?:\[.*\]|white|black))\/(?:\[(?<fraction>[\d.]+)\]|\[?(?<percent>[\d.]+)(?:%\])?)$/d,
  /^(?<inner>[^=]+\))\.(?:withAlpha\((?<byte>\d+)|(?:opacity|with(?:Opacity|AlphaComponent|Values)|copy)\((?:alpha\s*[:=]\s*)?(?<fraction>[\d.]+)f?)\)$/d,
  // A Tailwind class that takes a color.
  /^(?:\S+:)?!?(?:\w+-)?(?<utility>bg|text|border|fill|stroke|ring|shadow|outline|divide|decoration|accent|caret|placeholder|from|via|to)(?:-\w\w?|-offset)?-(?<inner>\[[#a-z].*\]|white|black|transparent)$/d,
  // Of a platform's own names, as of Tailwind's, only these are the colors that CSS means by them.
  /^(?:\w{0,2}Colors?\.|@android:color\/)(?<inner>white|black|transparent)$/di,
  // A call that takes a constructed color as it is.
  /^(?:\w*\.)*(?:(?:set\w*|foreground|\w\w)?Color|foregroundStyle|background|fill|tint)\((?:\w\wColor: ?)?(?<inner>[#\w]*[Cc]olor[\w.]*\(.*\))\)$/ds,
  // The brackets of a tuple, a list, an object or a rule, and the tags of an XML resource.
  /^(?:(?:new )?color(?=\(\d))?\((?<inner>.*)\)$/dis,
  /^\[(?<inner>.*)\]$/ds,
  /^(?<label>[^{]*)\{(?<inner>.*)\}$/ds,
  /^(?<label><(?:color|item)\b[^>]*>)(?<inner>[^<]*)<\/\w+>$/di,
  /^<\w+\s+(?<inner>[\w:]+="[^"]*")\s*\/?>$/d,
  // A row of a spreadsheet with the name last.
  /^(?<inner>#\w+)\t(?<label>[a-z][^\t#(]*)$/di,
  // A caption with its model in brackets.
  /^(?<label>[\w ]+\([a-z ]+\))\s*:(?<inner>.+)$/dis,
  // A declaration in CSS, Sass, JSON, markup or a script, with its type, or a row of a spreadsheet.
  /^(?!\S*"\s+\w)(?<label>[^:=(#,;]+(?::\s*[\w.]+\s*)?=|[^:=(#,;]+:|[^\d\s#][^\t#]*\t)(?<inner>.+)$/ds,
];

/** The outermost wrapper, if there is one. */
export function unwrap(text: string): Wrapper | undefined {
  for (const wrapper of wrappers) {
    const match = wrapper.exec(text);
    if (!match) continue;
    const { inner, label, utility, percent, fraction, byte } = match.groups!;
    const [start] = match.indices!.groups!.inner!;
    const alpha = percent ? +percent / 100 : byte ? +byte / 255 : fraction ? +fraction : undefined;
    if (alpha !== undefined && !(alpha <= 1)) continue;
    return { start, label, alpha, inner: utility ? inner!.replaceAll('_', ' ') : inner! };
  }
}
