import type * as z from 'zod';
import type { Label } from '../locale/translated.js';
import type { ChoiceValue, Field, Member } from './field.js';

/** What a schema says about an object or a list as a whole. */
export interface Rules {
  /** Its refinements and bounds, and those of its wrappers. */
  readonly checks: readonly z.core.$ZodCheck[];
  /** Whether what it gives may be shaped otherwise than what it takes. */
  readonly isTransformed: boolean;
}

export interface Leaf extends Field {
  readonly schema: z.ZodType;
  readonly isTransformed: boolean;
}

/** A record, a row of a list, or what one alternative adds to either. */
export interface Shape extends Rules {
  readonly children: readonly Described[];
}

/** A nested object. */
export interface Group extends Member, Shape {
  readonly kind: 'group';
}

/** A list of objects. The paths in a row start anew, while the names go on: `lines.track`. */
export interface List extends Member, Rules {
  readonly kind: 'list';
  readonly minItems: number;
  readonly maxItems: number;
  readonly row: Shape & { readonly label: Label | undefined };
}

export interface Branch extends Shape {
  /** The values of the tag that choose it. */
  readonly values: readonly ChoiceValue[];
  readonly label: Label | undefined;
}

/** The part of a discriminated union that its options do not share. It stands among the fields that they do. */
export interface Alternatives {
  readonly kind: 'alternatives';
  /** The tag's. */
  readonly name: string;
  readonly tag: Leaf;
  readonly branches: readonly Branch[];
}

export type Described = Leaf | Group | List | Alternatives;

/** What a node holds: for alternatives, the tag and every branch's fields. */
export function childrenOf(node: Described): readonly Described[] {
  if (node.kind === 'alternatives') return [node.tag, ...node.branches.flatMap(({ children }) => children)];
  return node.kind === 'list' ? node.row.children : node.kind === 'group' ? node.children : [];
}

/** Nodes, each followed by all that it holds. */
export function descendants(nodes: readonly Described[]): Described[] {
  return nodes.flatMap((node) => [node, ...descendants(childrenOf(node))]);
}

/** The branch that a tag's value, or the text of one, chooses. */
export function branchFor<T extends Pick<Branch, 'values'>>(
  branches: readonly T[],
  tag: unknown,
): T | undefined {
  const isPlain = typeof tag === 'string' || typeof tag === 'number' || typeof tag === 'boolean';
  return branches.find(({ values }) => isPlain && values.map(String).includes(String(tag)));
}
