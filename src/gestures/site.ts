import { isEnabled } from '../input/events';
import { isGesture, type GestureProp } from '../tree/bound-gesture';
import type { Node } from '../tree/node';
import type { Gesture, Settings } from './description';

type HandlerName = Extract<keyof Settings, `on${string}`>;

/** A place among a node's gestures. A gesture under way belongs to this, as each render describes it anew. */
export class Site {
  readonly key: string;

  constructor(
    readonly node: Node,
    private latest: Gesture,
    /** The prop that holds it, or its index in the group. */
    private readonly place: GestureProp | number,
    readonly group?: Site,
  ) {
    this.key = `${group?.key ?? ''}/${place}:${latest.name}`;
  }

  /** The description of the last render that had it. */
  get gesture(): Gesture {
    return (this.latest = this.find() ?? this.latest);
  }

  get settings(): Settings {
    return this.gesture.settings(this.node);
  }

  /** Whether the app still has such a gesture here. */
  get stands(): boolean {
    return this.node.connected && isEnabled(this.node) && this.find() !== undefined;
  }

  /** The groups around it, innermost first. */
  get groups(): Site[] {
    return this.group ? [this.group, ...this.group.groups] : [];
  }

  equals({ node, key }: Site): boolean {
    return node === this.node && key === this.key;
  }

  /** Calls one of its handlers, unless the component has been unmounted. */
  call(name: HandlerName, event?: () => unknown): void {
    const { node } = this;
    const handler = node.connected && this.settings[name];
    if (handler) node.root.invoke(node, name, () => (event ? handler(event()) : handler()));
  }

  private find(): Gesture | undefined {
    const { node, place } = this;
    const group = this.group?.find();
    const members = group && 'membersFor' in group ? group.membersFor(node) : [];
    const found = typeof place === 'number' ? members[place] : node.props[place];
    return isGesture(found) && (found as Gesture).name === this.latest.name ? (found as Gesture) : undefined;
  }
}
