import type { ReactElement } from 'react';
import type { FrameRoot } from '../src/frame/root';

/** A mounted root, as calls from outside React need it: an explicit animation, or a toast. */
export class Stage {
  /** Calls back after the next commit of the react-dom tree around the root, if it is in one. */
  awaitHost: ((then: () => void) => void) | undefined;
  readonly guests = new Set<ReactElement>();
  private readonly waiting = new Set<() => void>();

  constructor(
    readonly root: FrameRoot,
    private readonly onGuestsChange: () => void,
  ) {
    stages.add(this);
  }

  /** Renders an element, which has a key, beside the app until the returned function is called. */
  host(guest: ReactElement): () => void {
    this.guests.add(guest);
    this.onGuestsChange();
    return () => void (this.guests.delete(guest) && this.onGuestsChange());
  }

  /** Calls back once all that React has been given is committed and laid out. `local` leaves react-dom out. */
  settle(local: boolean, then: () => void): void {
    const once = (): void => void (this.waiting.delete(once) && then());
    const inner = (): void => this.root.pipeline.whenSettled(once);
    this.waiting.add(once);
    if (this.awaitHost && !local) this.awaitHost(inner);
    else inner();
  }

  /** Nothing may go on waiting for a root whose host has been hidden or unmounted. */
  release(): void {
    this.awaitHost = undefined;
    for (const once of [...this.waiting]) once();
  }

  close(): void {
    stages.delete(this);
    this.release();
  }
}

/** An update may be for any root, so an explicit animation watches them all. */
export const stages = new Set<Stage>();

export function stageOf(root: FrameRoot): Stage {
  const stage = [...stages].find((each) => each.root === root);
  if (!stage) throw new Error('This root has been unmounted, so it cannot show anything.');
  return stage;
}

export function settleAll(local: boolean, then: () => void): void {
  const all = [...stages];
  let waiting = all.length + 1;
  const arrive = (): void => void (--waiting === 0 && then());
  for (const stage of all) stage.settle(local, arrive);
  arrive();
}
