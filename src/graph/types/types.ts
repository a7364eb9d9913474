/** The types of token, under the names that each tool has for them. */

/** The DTCG format's 13 types. */
export const STANDARD_TYPES = [
  'color',
  'dimension',
  'fontFamily',
  'fontWeight',
  'duration',
  'cubicBezier',
  'number',
  'strokeStyle',
  'border',
  'transition',
  'shadow',
  'gradient',
  'typography',
] as const;

/** A standard type, or one of the few that tools add and that mean something else. */
export type Type =
  | (typeof STANDARD_TYPES)[number]
  | 'lineHeight'
  | 'opacity'
  | 'textCase'
  | 'textDecoration'
  | 'boolean'
  | 'string';

/** What Tokens Studio, Style Dictionary, Terrazzo and Figma call them. */
const SYNONYMS: Partial<Record<Type, string>> = {
  dimension: `size sizing spacing borderRadius borderWidth fontSize fontSizes letterSpacing
    paragraphSpacing paragraphIndent`,
  fontFamily: 'fontFamilies',
  fontWeight: 'fontWeights',
  duration: 'time',
  number: 'float',
  shadow: 'boxShadow',
  lineHeight: 'lineHeight lineHeights',
  opacity: 'opacity',
  textCase: 'textCase',
  textDecoration: 'textDecoration',
  boolean: 'boolean',
  string: 'string text content link asset',
};

const TYPES = new Map<string | undefined, Type>([
  ...STANDARD_TYPES.map((type) => [type, type] as const),
  ...Object.entries(SYNONYMS).flatMap(([type, names]) =>
    names.split(/\s+/).map((name) => [name, type as Type] as const),
  ),
]);

/** Nothing for a type of a project's own, or one that may hold anything, such as `other`. */
export function typeNamed(name: string | undefined): Type | undefined {
  return TYPES.get(name);
}

export function isStandard(name: string | undefined): boolean {
  return (STANDARD_TYPES as readonly unknown[]).includes(name);
}

/** The members of a composite. For a shadow and a gradient, those of one layer or stop. */
export interface Composite {
  /** Without one of these it means nothing. */
  readonly essential: Readonly<Record<string, Type>>;
  /** The format asks for these too, though CSS has a default for each. */
  readonly expected?: Readonly<Record<string, Type>>;
  /** The format allows these, or a tool adds them. */
  readonly optional?: Readonly<Record<string, Type>>;
}

export const COMPOSITES: Partial<Record<Type, Composite>> = {
  border: { essential: { color: 'color', width: 'dimension', style: 'strokeStyle' } },
  transition: {
    essential: { duration: 'duration' },
    expected: { delay: 'duration', timingFunction: 'cubicBezier' },
  },
  shadow: {
    essential: { color: 'color', offsetX: 'dimension', offsetY: 'dimension' },
    expected: { blur: 'dimension', spread: 'dimension' },
    optional: { inset: 'boolean', x: 'dimension', y: 'dimension', type: 'string', alpha: 'number' },
  },
  gradient: { essential: { color: 'color', position: 'number' } },
  typography: {
    essential: { fontFamily: 'fontFamily', fontSize: 'dimension' },
    expected: { fontWeight: 'fontWeight', letterSpacing: 'dimension', lineHeight: 'lineHeight' },
    optional: {
      fontStyle: 'string',
      paragraphSpacing: 'dimension',
      paragraphIndent: 'dimension',
      textCase: 'textCase',
      textDecoration: 'textDecoration',
    },
  },
};

const MEMBERS = new Map(
  Object.entries(COMPOSITES).map(([type, { essential, expected, optional }]) => [
    type as Type | undefined,
    new Map(Object.entries({ ...essential, ...expected, ...optional })),
  ]),
);

/** The type of a member of a value of this type, or of an item in a list of them. */
export function typeOfPart(type: Type | undefined, key: string): Type | undefined {
  const member = MEMBERS.get(type)?.get(key);
  if (member) return member;
  if (/^\d+$/.test(key)) return type === 'cubicBezier' ? 'number' : type;
  return key === 'dashArray' ? 'dimension' : undefined;
}

/** The DTCG format's names for weights. */
export const WEIGHTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    100: 'thin hairline',
    200: 'extra-light ultra-light',
    300: 'light',
    400: 'normal regular book',
    500: 'medium',
    600: 'semi-bold demi-bold',
    700: 'bold',
    800: 'extra-bold ultra-bold',
    900: 'black heavy',
    950: 'extra-black ultra-black',
  }).flatMap(([weight, names]) => names.split(' ').map((name) => [name, Number(weight)] as const)),
);

const LOOSE_WEIGHTS = new Map(
  [...WEIGHTS].map(([name, weight]) => [name.replace('-', ''), weight]),
);

/** The weight that a name stands for, however it is spelled: `Semi Bold`, `semibold`. */
export function weightNamed(name: string): number | undefined {
  return LOOSE_WEIGHTS.get(name.toLowerCase().replace(/[-_ ]/g, ''));
}
