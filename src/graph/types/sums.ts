/** Tokens Studio's sums, such as `8px * 1.5`, worked out as sd-transforms does. */
import type { Value } from '../../read/model.js';
import { typeNamed } from './types.js';

const FUNCTIONS = new Map<string, (...numbers: number[]) => number>([
  ...(['round', 'floor', 'ceil', 'trunc', 'abs', 'sqrt', 'pow', 'min', 'max'] as const).map(
    (name) => [name, Math[name]] as [string, (...numbers: number[]) => number],
  ),
  ['roundTo', (value, digits = 0) => Math.round(value * 10 ** digits) / 10 ** digits],
]);

const TERMS = /((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)([a-z]+|%)?|[a-z]+\(|\S/gi;
const OPERATION = /[\d)%a-z]\s*[-+*/^]\s*[-\d.(a-z]|\(|--\d/i;
const LONGEST = 400;
const DIGITS = 4;

/** A recursive descent, in which whatever is amiss comes out as `NaN`. */
class Sum {
  readonly units = new Set<string>();
  readonly #terms: RegExpMatchArray[];
  #at = 0;

  constructor(text: string) {
    this.#terms = [...text.matchAll(TERMS)];
  }

  total(): number {
    const total = this.#sum();
    return this.#at === this.#terms.length ? total : NaN;
  }

  #takes(sign: string): boolean {
    return this.#terms[this.#at]?.[0] === sign && ++this.#at > 0;
  }

  #sum(): number {
    for (let total = this.#product(); ;) {
      if (this.#takes('+')) total += this.#product();
      else if (this.#takes('-')) total -= this.#product();
      else return total;
    }
  }

  #product(): number {
    for (let total = this.#factor(); ;) {
      if (this.#takes('*')) total *= this.#factor();
      else if (this.#takes('/')) total /= this.#factor();
      else if (this.#takes('%')) total %= this.#factor();
      else return total;
    }
  }

  #factor(): number {
    if (this.#takes('-')) return -this.#factor();
    if (this.#takes('+')) return this.#factor();
    const base = this.#term();
    return this.#takes('^') ? base ** this.#factor() : base;
  }

  #term(): number {
    const [term = '', number, unit] = this.#terms[this.#at++] ?? [];
    if (unit) this.units.add(unit);
    if (number) return Number(number);
    if (!term.endsWith('(')) return NaN;
    const numbers = [this.#sum()];
    while (this.#takes(',')) numbers.push(this.#sum());
    if (!this.#takes(')')) return NaN;
    if (term === '(') return numbers.length === 1 ? numbers[0]! : NaN;
    return FUNCTIONS.get(term.slice(0, -1))?.(...numbers) ?? NaN;
  }
}

export interface Total {
  /** `NaN` if it is no sum. */
  readonly number: number;
  readonly units: readonly string[];
}

export function totalOf(text: string): Total {
  const sum = new Sum(text.slice(0, LONGEST));
  return { number: text.length > LONGEST ? NaN : sum.total(), units: [...sum.units] };
}

/** The values of a list such as `4 * 2 -8px`. A sign that leans on a number starts a new one. */
export function splitValues(text: string): string[] {
  const values: string[] = [];
  let depth = 0;
  let isOpen = false;
  for (const word of text.trim().split(/\s+/)) {
    const goesOn = depth > 0 || isOpen || /^[*/^]|^[-+%]$/.test(word);
    if (goesOn && values.length > 0) values[values.length - 1] += ` ${word}`;
    else values.push(word);
    depth += word.split('(').length - word.split(')').length;
    isOpen = /[-+*/^]$|^%$/.test(word);
  }
  return values;
}

/** The text with each sum replaced by its total. One that mixes units has none, and stays. */
export function reduce(text: string): string {
  if (text.length > LONGEST || !OPERATION.test(text)) return text;
  const values = splitValues(text);
  // The slash of a radius, or of a font, divides nothing.
  if (values.length > 1 && text.includes(' / ')) return text;
  const totals = values.map((value) => {
    const { number, units } = totalOf(value);
    const isPlain = Number.isFinite(number) && units.length < 2;
    return isPlain ? `${+number.toFixed(DIGITS)}${units[0] ?? ''}` : value;
  });
  return totals.join(' ');
}

/** What a value's text comes to, where its type is one that may be a sum. */
export function workOut(
  text: string | undefined,
  value: Value,
  name: string | undefined,
): string | undefined {
  if (text === undefined || !OPERATION.test(text)) return text;
  const type = typeNamed(name);
  const isSum = type
    ? /^(dimension|duration|number|fontWeight|lineHeight|opacity)$/.test(type)
    : name === 'other' || value.references.length > 0;
  return isSum ? reduce(text) : text;
}
