import type { Input } from '../src/frame/input';
import type { FrameRoot } from '../src/frame/root';
import { nextTabStop } from '../src/input/focusable';
import type { Stroke } from '../src/input/keys';
import { scrollableOf } from '../src/scroll/scrollable-of';
import { isLaidOut } from '../src/tree/geometry';
import { ancestry, type Node } from '../src/tree/node';
import { describe } from '../src/values/describe';
import { act } from './act';

function strokeOf(name: unknown): Stroke {
  const parts =
    typeof name === 'string' ? /^((?:(?:Shift|Ctrl|Control|Alt|Meta)\+)*)(.+)$/s.exec(name) : null;
  const [, held = '', key] = parts ?? [];
  if (!key)
    throw new TypeError(`press() needs a key such as 'Enter' or 'Shift+Tab', but got ${describe(name)}.`);
  return {
    key: key === 'Space' ? ' ' : key,
    shiftKey: held.includes('Shift'),
    ctrlKey: /Ctrl|Control/.test(held),
    altKey: held.includes('Alt'),
    metaKey: held.includes('Meta'),
  };
}

function firstScroller(node: Node): Node | undefined {
  if (node.inert) return undefined;
  if (scrollableOf(node)?.axes.some((axis) => axis.overflows)) return node;
  for (const child of node.shown) {
    const found = firstScroller(child);
    if (found) return found;
  }
  return undefined;
}

/** Does for a headless view what a browser does with a key. */
export class Keyboard {
  /** The container that was last dragged or wheeled, which gets the keys until the focus moves. */
  private scrolled: { readonly node: WeakRef<Node>; readonly focused: WeakRef<Node> | undefined } | undefined;

  constructor(
    private readonly root: FrameRoot,
    private readonly input: Input,
  ) {}

  pointedAt(path: readonly Node[]): void {
    const [node, focused] = [path.find((each) => each.scrollable), this.root.focus.node];
    const typing = focused?.kind.field !== undefined;
    this.scrolled =
      node && !typing ? { node: new WeakRef(node), focused: focused && new WeakRef(focused) } : undefined;
  }

  press(name: unknown): void {
    const { root, input } = this;
    const stroke = strokeOf(name);
    root.pipeline.refresh();
    const target = stroke.key === 'Tab' ? root.focus.node : this.target();
    let used = false;
    if (target) act(() => (used = input.tellKey(target, 'Down', stroke) || input.press(target, stroke)));
    if (!used && stroke.key === 'Tab') act(() => root.pipeline.run(() => this.tab(stroke.shiftKey ? -1 : 1)));
    const holder = root.focus.node ?? target;
    if (holder?.connected) act(() => input.tellKey(holder, 'Up', stroke));
  }

  private target(): Node | undefined {
    const { scrolled, root } = this;
    const node = scrolled?.focused?.deref() === root.focus.node ? scrolled?.node.deref() : undefined;
    return node && isLaidOut(node) && !ancestry(node).some((at) => at.inert)
      ? node
      : (root.focus.node ?? firstScroller(root.page) ?? root.page);
  }

  /** Past the last stop the focus leaves the app, as it would go to the browser's own controls. */
  private tab(direction: 1 | -1): void {
    const { focus, page } = this.root;
    const stop = nextTabStop(page, focus.node, direction);
    if (stop) focus.scrollTo(stop);
    focus.moveTo(stop);
  }
}
