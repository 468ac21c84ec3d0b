import type { GestureEvent, GestureKind } from '../input/gesture-event';
import type { Referee, RefereedGesture } from '../input/referee';
import type { Need } from '../tree/bound-gesture';
import type { Node } from '../tree/node';
import { readProp } from '../tree/props';
import type { Root } from '../tree/root';
import { GestureMode, SourceTool } from '../values/gesture-enums';
import { callback, exactFields, listOf, oneOf, string, type Parser } from '../values/parser';
import type { Attempt } from './attempt';
import { GestureReferee } from './referee';
import type { Site } from './site';

export type GestureHandler = (event: GestureEvent) => void;

/** What the calls that are chained onto a description can set. */
const chained = /* @__PURE__ */ exactFields({
  onAction: callback,
  onActionStart: callback,
  onActionUpdate: callback,
  onActionEnd: callback,
  onActionCancel: callback,
  onCancel: callback,
  tag: string,
  allowedTypes: /* @__PURE__ */ listOf(/* @__PURE__ */ oneOf(SourceTool)),
});

export type Settings = NonNullable<ReturnType<typeof chained>>;

/** All that sets one of the six gestures apart. */
export interface Recipe<Options = unknown> {
  readonly name: string;
  readonly type: GestureKind;
  readonly options: Parser<Options>;
  needs(options: Options): readonly Need[];
  attempt(site: Site, options: Options): Attempt;
}

/** A gesture as the app wrote it. It has no state and never changes: each chained call returns another. */
export abstract class Description implements RefereedGesture {
  private readonly given: Readonly<Record<string, unknown>> = {};

  abstract readonly name: string;
  abstract needs(node: Node): readonly Need[];

  check(node: Node): void {
    this.settings(node);
    this.needs(node);
  }

  createReferee(root: Root): Referee {
    return new GestureReferee(root);
  }

  settings(node: Node): Settings {
    return readProp(node, this.name, this.given, { parse: chained, fallback: {} });
  }

  protected with(name: keyof Settings, value: unknown): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    return Object.assign(copy, this, { given: { ...this.given, [name]: value } });
  }
}

/** One of the six gestures. Each has only those of these handlers that its type in `components` lists. */
export class Single extends Description {
  readonly name: string;

  constructor(
    readonly recipe: Recipe,
    private readonly options: unknown,
  ) {
    super();
    this.name = recipe.name;
  }

  needs(node: Node): readonly Need[] {
    return this.recipe.needs(this.optionsFor(node));
  }

  attempt(site: Site): Attempt {
    return this.recipe.attempt(site, this.optionsFor(site.node));
  }

  tag(tag: string): this {
    return this.with('tag', tag);
  }

  allowedTypes(types: readonly SourceTool[]): this {
    return this.with('allowedTypes', types);
  }

  onAction(handler: GestureHandler): this {
    return this.with('onAction', handler);
  }

  onActionStart(handler: GestureHandler): this {
    return this.with('onActionStart', handler);
  }

  onActionUpdate(handler: GestureHandler): this {
    return this.with('onActionUpdate', handler);
  }

  onActionEnd(handler: GestureHandler): this {
    return this.with('onActionEnd', handler);
  }

  onActionCancel(handler: GestureHandler): this {
    return this.with('onActionCancel', handler);
  }

  private optionsFor(node: Node): unknown {
    return readProp(node, this.name, this.options, { parse: this.recipe.options, fallback: undefined }) ?? {};
  }
}

const members = /* @__PURE__ */ listOf((input) =>
  input instanceof Description ? (input as Gesture) : undefined,
);

export class Group extends Description {
  readonly name = 'GestureGroup';

  constructor(
    private readonly mode: unknown,
    private readonly gestures: readonly unknown[],
  ) {
    super();
  }

  modeFor(node: Node): GestureMode {
    return readProp(node, 'GestureGroup mode', this.mode, {
      parse: oneOf(GestureMode),
      fallback: 'Sequence',
    });
  }

  membersFor(node: Node): readonly Gesture[] {
    return readProp(node, this.name, this.gestures, { parse: members, fallback: [] });
  }

  override check(node: Node): void {
    super.check(node);
    for (const member of this.membersFor(node)) member.check(node);
  }

  needs(node: Node): readonly Need[] {
    const all = this.membersFor(node);
    // Until a long press is over, the page may have the finger. From then on it is held whatever the CSS says.
    const held = all.findIndex((each) => 'recipe' in each && each.recipe.type === 'LONG_PRESS_GESTURE');
    const early = this.modeFor(node) === 'Sequence' && held >= 0 ? all.slice(0, held + 1) : all;
    return early.flatMap((each) => each.needs(node));
  }

  onCancel(handler: () => void): this {
    return this.with('onCancel', handler);
  }
}

export type Gesture = Single | Group;
