import type { Contact, Recogniser } from '../tree/recogniser';
import { clamp } from '../values/numbers';
import type { ScrollAxis } from './axis';
import { dragsAlong } from './drag';
import { releaseThumb } from './release';

/** Recognises a drag of a scroll bar's thumb, which has `travel` pixels to move in. */
export function thumbDrag(axis: ScrollAxis, { down }: Contact, travel: number): Recogniser {
  const { position, bar, dimension } = axis;
  const startProgress = bar.progress;
  const perPixel = axis.sign / Math.max(1, travel);
  return {
    // A mouse on the thumb can mean nothing else. A finger there may be tapping what lies under it.
    urgent: true,
    wants: (pointer) => down.type === 'mouse' || dragsAlong(axis, down, pointer),
    start() {
      axis.held = true;
      bar.setPressed(true);
    },
    move(pointer) {
      const progress = clamp(startProgress + (pointer[dimension] - down[dimension]) * perPixel, 0, 1);
      const delta = progress * position.range.distance - position.offset;
      if (!axis.live || (pointer[dimension] === down[dimension] && !axis.drivers.has(axis))) return;
      axis.engage([axis]);
      axis.setOver(0, 'SCROLL_BAR');
      axis.move(delta, 'SCROLL_BAR');
      // The distance of a list is an estimate, but the ends of the track are its true ends.
      const unknownEdge =
        (progress === 0 || progress === 1) &&
        !Number.isFinite(position.range[progress === 0 ? 'min' : 'max']);
      if (unknownEdge) axis.aim({ edge: progress === 0 ? 'start' : 'end' }, 'SCROLL_BAR');
    },
    end(_pointer, velocity) {
      axis.held = false;
      if (!axis.live) return;
      bar.setPressed(false);
      const speed = down.type === 'mouse' ? 0 : (velocity?.[dimension] ?? 0);
      if (axis.drivers.has(axis)) releaseThumb(axis, speed * perPixel * position.range.distance);
      else axis.owner.settle(axis);
    },
  };
}
