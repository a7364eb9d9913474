/** The part of PostCSS's tree that the reader uses. */

interface Located {
  readonly source?: {
    readonly start?: { readonly offset: number };
    readonly end?: { readonly offset: number };
  };
  readonly raws: { readonly before?: string };
  /** Where its name ends and its value or parameters lie, if CSS's punctuation doesn't say. */
  readonly head?: { readonly nameEnd: number; readonly start: number; readonly end: number };
}

export interface Declaration extends Located {
  readonly type: 'decl';
  readonly prop: string;
  readonly value: string;
  readonly important?: boolean;
  /** Sass's nested properties. */
  readonly nodes?: readonly ChildNode[];
}

export interface Rule extends Located {
  readonly type: 'rule';
  readonly selector: string;
  readonly nodes: readonly ChildNode[];
}

export interface AtRule extends Located {
  readonly type: 'atrule';
  readonly name: string;
  readonly params: string;
  readonly nodes?: readonly ChildNode[];
}

export interface Comment extends Located {
  readonly type: 'comment';
  readonly text: string;
}

export type ChildNode = Declaration | Rule | AtRule | Comment;

export const startOf = (node: ChildNode): number => node.source?.start?.offset ?? 0;
export const endOf = (node: ChildNode): number => node.source?.end?.offset ?? startOf(node);
