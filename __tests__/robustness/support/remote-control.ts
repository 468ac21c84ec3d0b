import type { Scroller, SwiperController } from 'react-arkui';
import type { Name } from './catalogue';
import { choose, type Dressing, type Props } from './trees';

type Controller = Partial<Scroller & SwiperController>;

export const SCROLLING: Name[] = ['Scroll', 'List', 'Grid', 'WaterFlow', 'Swiper', 'Tabs'];

/** Gives a ref to each scrolling container of a tree, and to every other one a height that it overflows. */
export class RemoteControl implements Dressing {
  private readonly refs = new Map<string, { current: Controller | null }>();

  constructor(readonly choices?: Dressing['choices']) {}

  always(name: Name, id: string): Props {
    if (!SCROLLING.includes(name)) return {};
    if (!this.refs.has(id)) this.refs.set(id, { current: null });
    return { ref: this.refs.get(id), height: Number(id.slice(1)) % 2 === 0 ? 70 : undefined };
  }

  /** Moves about half of the containers. */
  move(seed: number): void {
    for (const [id, { current }] of [...this.refs].sort(([a], [b]) => a.localeCompare(b))) {
      const luck = seed >> (Number(id.slice(1)) % 8);
      if (luck % 2 === 0) continue;
      const distance = choose([-40, 25.5, 60, 130, 900], luck);
      current?.scrollBy?.(distance, distance);
      current?.changeIndex?.(luck % 3);
    }
  }

  /** Takes them all back to the start. */
  rewind(): void {
    for (const { current } of this.refs.values()) {
      current?.scrollTo?.({ xOffset: 0, yOffset: 0 });
      current?.changeIndex?.(0);
    }
  }
}
