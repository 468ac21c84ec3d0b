import { useEffect, useInsertionEffect, useRef } from 'react';
import { CLICK_SLOP } from '../../src/input/arena';
import type { EventPoint, MouseEvent, TouchEvent } from '../../src/input/events';
import type { KeyEvent } from '../../src/input/keys';
import type { Point } from '../../src/tree/geometry';
import type { ResponseType } from '../../src/values/overlay-enums';
import type { Link } from '../bind';
import { useRoot } from '../use-window';

/** A press is long after this many milliseconds, unless it has strayed. */
const HOLD = 500;

export type Opener = 'Click' | 'Key' | ResponseType;

/** Opens a menu when the user does one of these to its component. A pointer's menu opens at a point of the window. */
export function useMenuTrigger(link: Link, openers: readonly Opener[], open: (at?: Point) => void): void {
  const { clock } = useRoot('A menu');
  const held = useRef<{ readonly at: Point; readonly cancel: () => void }>(undefined);
  useEffect(() => () => held.current?.cancel(), []);

  const pointOf = ({ windowX, windowY }: EventPoint): Point => ({ x: windowX, y: windowY });

  function onMouse(event: MouseEvent): void {
    if (event.action !== 'Press' || event.button !== 'Right') return;
    event.stopPropagation();
    open(pointOf(event));
  }

  function onTouch({ type, touches }: TouchEvent): void {
    const [at, from] = [touches[0] && pointOf(touches[0]), held.current?.at];
    if (type === 'Move' && at && from && Math.hypot(at.x - from.x, at.y - from.y) <= CLICK_SLOP) return;
    held.current?.cancel();
    const begins = type === 'Down' && touches.length === 1 && at;
    held.current = begins ? { at, cancel: clock.at(clock.now + HOLD, () => open(at)) } : undefined;
  }

  function onKeyEvent(event: KeyEvent): boolean {
    const asks = event.key === 'ContextMenu' || (event.key === 'F10' && event.getModifierKeyState(['Shift']));
    if (asks && event.type === 'Down') open();
    return asks;
  }

  const triggers = {
    Click: { onClick: () => open() },
    Key: { onKeyEvent },
    LongPress: { onTouch },
    RightClick: { onMouse },
  };
  useInsertionEffect(() => void Object.assign(link.triggers, ...openers.map((opener) => triggers[opener])));
}
