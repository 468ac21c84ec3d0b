import type { Arena } from '../input/arena';
import { click, clickTarget, isEnabled } from '../input/events';
import type { Node } from '../tree/node';
import type { Recogniser } from '../tree/recogniser';
import type { Contender, Standing } from './contender';

/** A component's own gesture, such as the drag that scrolls it. */
export class BuiltIn implements Contender {
  standing: Standing = 'open';

  constructor(
    private readonly arena: Arena,
    readonly recogniser: Recogniser,
  ) {}

  /** `drifts` says whether the fingers that are down have moved as a whole. In a pinch they have not. */
  poll(drifts: boolean): void {
    if (this.standing === 'over') return;
    this.standing = this.recogniser.wants(this.arena.last) && drifts ? 'ready' : 'open';
  }

  approve(): boolean {
    return this.arena.admits(this.recogniser);
  }

  win(): void {
    this.standing = 'over';
    this.arena.claim(this.recogniser);
  }

  lose(): void {
    this.standing = 'over';
    this.arena.dismiss(this.recogniser);
  }
}

/** The component on a path for which a click does something, or which keeps it from others by being disabled. */
export function clickTaker(path: readonly Node[]): Node | undefined {
  const inner = path.find(({ kind }) => kind.field ?? kind.embed);
  const node = inner ?? clickTarget(path);
  // A Button without a handler leaves the tap to a TapGesture.
  return node && (inner ?? node.props.onClick ?? node.kind.activate ?? !isEnabled(node)) ? node : undefined;
}

/** The click that a contact ends in. */
export class Click implements Contender {
  standing: Standing = 'open';
  private deferred = false;

  constructor(private readonly arena: Arena) {}

  lift(): void {
    if (this.standing === 'open') this.standing = this.arena.clicks ? 'ready' : 'over';
  }

  /** If it is held up, the browser's click passes unused, and this one is sent when it wins. */
  defer(): void {
    if (this.standing !== 'ready') return;
    this.deferred = true;
    this.arena.cancelClick();
  }

  approve(): boolean {
    return this.arena.admitsClick();
  }

  win(): void {
    this.standing = 'over';
    if (this.deferred) click(this.arena.clickPath, this.arena.last);
  }

  lose(): void {
    if (this.standing !== 'over') this.arena.cancelClick();
    this.standing = 'over';
  }
}
