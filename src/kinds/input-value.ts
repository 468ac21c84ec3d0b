import type { Node, Props } from '../tree/node';
import { paintProp } from '../tree/schema';
import { boolean } from '../values/parser';

/** The props of every input. */
export const CONTROLLED_PROPS = { controlled: paintProp(boolean, false) };

/** How many milliseconds an app may take to hand back what `onChange` told it. */
const ECHO_DELAY = 1000;

/** What an input shows: the user's last edit or its prop, whichever is newer, or with `controlled` only its prop. */
export class InputValue<Value> {
  private edited: { readonly value: Value } | undefined;
  /** The edits that the app has been told of and has not handed back, oldest first. */
  private told: { readonly value: Value; readonly time: number }[] = [];

  constructor(
    private readonly node: Node<{ readonly controlled: boolean }>,
    /** The name of the prop, and its parsed value. */
    private readonly prop: string,
    private readonly given: () => Value,
    /** Runs whenever the value may have changed, ahead of `onChange`. */
    private readonly changed?: () => void,
  ) {}

  get value(): Value {
    return this.edited ? this.edited.value : this.given();
  }

  /** The user has made an edit. If it changes nothing, the painter still has to undo it. */
  enter(value: Value, ...more: unknown[]): void {
    const { node } = this;
    node.root.repaint(node);
    if (value === this.value) return;
    this.set(value);
    node.root.call(node, 'onChange', value, ...more);
  }

  /** Like `enter`, but `onChange` is left to the caller. */
  set(value: Value): void {
    const { node } = this;
    if (node.attrs.controlled) return;
    this.edited = { value };
    this.told = [...this.recent(), { value, time: node.root.clock.now }];
    node.root.repaint(node);
    this.changed?.();
  }

  /** The node has new props. A late echo of an earlier edit must not undo those that have followed it. */
  follow(previous: Props | undefined): void {
    const { props, attrs, root } = this.node;
    if (props[this.prop] === previous?.[this.prop] && !attrs.controlled) return;
    const [oldest, ...later] = this.recent();
    const late = later.length > 0 && oldest?.value === this.given() && oldest.time < root.clock.now;
    if (late && !attrs.controlled) this.told = later;
    else this.reset();
  }

  reset(): void {
    this.edited = undefined;
    this.told = [];
    this.node.root.repaint(this.node);
    this.changed?.();
  }

  private recent(): InputValue<Value>['told'] {
    return this.told.filter(({ time }) => this.node.root.clock.now - time < ECHO_DELAY);
  }
}
