import type { Paint } from '../values/color';
import type { HoverEffect } from '../values/gesture-enums';
import type { Length } from '../values/length';
import type { Corners, Sides } from '../values/sides';
import type { Account } from './account';
import type { Box } from './box';
import type { Dimension } from './constraint';
import type { Embed, Field, Picture } from './controls';
import type { Figure } from './figure';
import type { Point } from './geometry';
import type { Node } from './node';
import type { Contact, Recogniser } from './recogniser';
import { fallbacksOf, type Prop, type Schema } from './schema';
import { STYLE } from './style';
import type { TextBlock } from './text-block';

/** A plain shape that a component draws over its children, in pixels from its frame's corner. */
export interface Mark {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly color: Paint;
  readonly radius?: number | 'oval';
  readonly opacity?: number;
  /** The milliseconds over which a change of opacity shows. */
  readonly fade?: number;
  /** Degrees clockwise about its centre. */
  readonly rotate?: number;
  /** It lies among the children and scrolls with them, where other marks lie over them. */
  readonly inContent?: boolean;
  /** A name for tools and tests to find it by. */
  readonly part: string;
}

/** What a component looks like where its props are silent. */
export interface Look {
  readonly margin?: Sides<Length>;
  /** The least bottom margin, in pixels, for what it shows below its frame. */
  readonly footroom?: number;
  readonly padding?: Sides<Length>;
  readonly backgroundColor?: Paint;
  readonly borderRadius?: Corners<Length>;
  /** Half the shorter side as the radius, whatever `borderRadius` says. */
  readonly capsule?: boolean;
  /** Fades while it is not enabled. */
  readonly dims?: boolean;
  /** Darkens while it is pressed. */
  readonly stateEffect?: boolean;
  /** What `HoverEffect.Auto` means for it. Default: `None`. */
  readonly hoverEffect?: Extract<HoverEffect, 'Highlight' | 'None'>;
  /** Multiplies `opacity`. */
  readonly opacity?: number;
  /** The milliseconds over which a change of opacity shows. */
  readonly fade?: number;
}

/** What a component means to assistive technology, as ARIA attributes. */
export type Semantics = Readonly<Record<string, string | number | boolean | undefined>>;

/** How the focus gets to items that have no place, because their container has scrolled past them. */
export interface Reach {
  /** Whether that is all that keeps a node from having a place. */
  covers(node: Node): boolean;
  /** Scrolls until a node has one. */
  bringBack(node: Node): void;
  /** The next stop of the Tab key, if that is in such an item, and so is scrolled to. */
  seekStop(from: Node, direction: 1 | -1): Node | undefined;
}

/** All that the engine knows about one type of component. `Attrs` are its own parsed props. */
export interface KindSpec<Attrs, State> {
  readonly name: string;
  readonly props: Schema<Attrs>;
  /** Other props of its own, which it reads as they were given. */
  readonly unparsed?: readonly string[];
  /** The events that it has besides those of every component. */
  readonly handlers?: readonly string[];

  /** The only components that may be its children. */
  readonly accepts?: readonly string[];
  /** The only components that may be its parent. */
  readonly within?: readonly string[];
  /** Takes one child at most. */
  readonly single?: boolean;
  /** Takes strings and Spans as children. */
  readonly holdsText?: boolean;
  /** Is part of its parent's text, and has no box. */
  readonly inline?: boolean;
  /** Has no box: its children are laid out as children of its parent. */
  readonly transparent?: boolean;
  /** Is no child in its parent's layout, and is placed by the parent's `Binding`. */
  readonly aside?: boolean;
  /** Asks a LazyForEach inside it for only the items that it shows. */
  readonly lazy?: boolean;
  readonly reach?: Reach;
  /** The default of `clip`. */
  readonly clips?: boolean;
  /** The browser's own button paints it. */
  readonly button?: boolean;
  readonly account?: NoInfer<Account<Node<Attrs, State>>>;

  createState?(node: Node<Attrs, State>): State;
  /** Runs after each commit that gave the node new props, and after its first. */
  update?(node: Node<Attrs, State>, previous: Node['props'] | undefined): void;
  /** A LazyForEach inside it has other data from an index on. */
  edited?(node: Node<Attrs, State>, from: () => number): void;
  dispose?(node: Node<Attrs, State>): void;
  /** The value of the component's ref. Default: a handle with the node's rectangle. */
  createHandle?(node: Node<Attrs, State>): object;

  /** Whether `solve` may enlarge even a definite size, so that it has to run before the size is known. */
  outgrows?(node: Node<Attrs, State>): boolean;
  /** Whether an axis without a size takes all its room, whatever the content. */
  fills?(node: Node<Attrs, State>, box: Box, axis: Dimension): boolean;
  /** Whether it places a child by rules of its own, whatever the child's `position` says. */
  anchors?(child: Node): boolean;
  /** Only a layer has this, which covers the whole window: whether what lies under it is inert. */
  modal?(node: Node<Attrs, State>): boolean;
  /** Corrects the box that the shared box model prepared. */
  adjust?(node: Node<Attrs, State>, box: Box): void;
  /**
   * Sets the size of `box`, and measures and places the children. A parent may try several constraints, so this
   * must leave nothing behind that another run would not replace. A size that is definite has to stand.
   * Default: a box with no content.
   */
  solve?(node: NoInfer<Node<Attrs, State>>, box: Box): void;
  /**
   * Places the children of a scrolling container, in place of `solve`, and returns those that it placed.
   * It runs with the final box only, and again whenever the offset moves.
   */
  arrange?(node: Node<Attrs, State>, box: Box): readonly Node[];
  /** Runs when the node's box and its children's places are final. */
  finish?(node: Node<Attrs, State>, box: Box): void;
  /** Its own text, as the last run of `solve` set it. */
  text?(node: Node<Attrs, State>): TextBlock | undefined;

  look?(node: Node<Attrs, State>): Look;
  /** The colour of its text, which is known without breaking that into lines. */
  fontColor?(node: Node<Attrs, State>): Paint;
  marks?(node: Node<Attrs, State>): readonly Mark[];
  /** A kind that has figures has no text of its own. */
  figures?(node: Node<Attrs, State>): readonly Figure[];
  picture?(node: Node<Attrs, State>): Picture;
  field?(node: Node<Attrs, State>): Field;
  /** Content of the page's own, which lies inside its padding and handles its own keys and focus. */
  embed?(node: Node<Attrs, State>): Embed | undefined;
  /** A `tabindex` among them makes it focusable. */
  semantics?(node: Node<Attrs, State>): Semantics;
  /** Whether its text may be copied. Default: true. */
  copyable?(node: Node<Attrs, State>): boolean;
  /** What an input shows now: its text, number or checked state. */
  value?(node: Node<Attrs, State>): string | number | boolean;
  /** Whether its `selected` style applies. Default: if its value is true. */
  selected?(node: Node<Attrs, State>): boolean;
  /** The form around an input has been reset, so it goes back to what its props say. */
  reset?(node: Node<Attrs, State>): void;

  /** The gestures that a pointer going down on the node may become. */
  recognisers?(node: Node<Attrs, State>, contact: Contact): readonly Recogniser[];
  /** The mouse is at this point of the window, over the node, or has left it. */
  hover?(node: Node<Attrs, State>, point: Point | undefined): void;
  /** It has taken the keyboard focus, or lost it. */
  focusChanged?(node: Node<Attrs, State>): void;
  /** Whether it takes clicks without an `onClick`. Default: if it has `activate`. */
  clickable?(node: Node<Attrs, State>): boolean;
  /** What a click does, before `onClick` hears of it. */
  activate?(node: Node<Attrs, State>): void;
  /** A component inside it has been clicked. */
  overhear?(node: Node<Attrs, State>, target: Node): void;
  /** Returns whether the node used the system's Back, or the Escape key. */
  back?(node: Node<Attrs, State>, by: 'Back' | 'Escape'): boolean;
  /** Returns whether the node used the key. */
  press?(node: Node<Attrs, State>, key: string): boolean;
}

export interface Kind<Attrs = unknown, State = unknown> extends KindSpec<Attrs, State> {
  /** The attributes of a node that sets none. */
  readonly fallbacks: Attrs;
  /** Every prop by name, and the record of the node in which it lives. */
  readonly readers: ReadonlyMap<string, Prop<unknown> & { readonly record: 'style' | 'attrs' }>;
}

function readersOf(schema: object, record: 'style' | 'attrs'): Kind['readers'] {
  const entries = Object.entries(schema as Record<string, Prop<unknown>>);
  return new Map(entries.map(([name, prop]) => [name, { ...prop, record }]));
}

const STYLE_READERS = readersOf(STYLE, 'style');

/** Every kind lists every member in this order. They then have one shape, and V8 reads them without a search. */
const UNSET: Readonly<Record<keyof Kind, undefined>> = {
  name: undefined,
  props: undefined,
  fallbacks: undefined,
  readers: undefined,
  unparsed: undefined,
  handlers: undefined,
  accepts: undefined,
  within: undefined,
  single: undefined,
  holdsText: undefined,
  inline: undefined,
  transparent: undefined,
  aside: undefined,
  lazy: undefined,
  reach: undefined,
  clips: undefined,
  button: undefined,
  account: undefined,
  createState: undefined,
  update: undefined,
  edited: undefined,
  dispose: undefined,
  createHandle: undefined,
  outgrows: undefined,
  fills: undefined,
  anchors: undefined,
  modal: undefined,
  adjust: undefined,
  solve: undefined,
  arrange: undefined,
  finish: undefined,
  text: undefined,
  look: undefined,
  fontColor: undefined,
  marks: undefined,
  figures: undefined,
  picture: undefined,
  field: undefined,
  embed: undefined,
  semantics: undefined,
  copyable: undefined,
  value: undefined,
  selected: undefined,
  reset: undefined,
  recognisers: undefined,
  hover: undefined,
  focusChanged: undefined,
  clickable: undefined,
  activate: undefined,
  overhear: undefined,
  back: undefined,
  press: undefined,
};

export function defineKind<Attrs, State = undefined>(spec: KindSpec<Attrs, State>): Kind<Attrs, State> {
  return {
    ...UNSET,
    ...spec,
    fallbacks: fallbacksOf(spec.props),
    readers: new Map([...STYLE_READERS, ...readersOf(spec.props, 'attrs')]),
  };
}

/** Whether an element of the browser does some of the kind's job. */
export function isNative({ button, picture, field }: Kind): boolean {
  return button === true || picture !== undefined || field !== undefined;
}

export function isKind<Attrs, State>(
  node: Node | undefined,
  kind: Kind<Attrs, State>,
): node is Node<Attrs, State> {
  return node?.kind === kind;
}
