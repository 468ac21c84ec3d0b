import type { Driver, Finger } from './driver';

function dispatch({ type, x, y }: { type: string; x: number; y: number }): void {
  document.elementFromPoint(x, y)!.dispatchEvent(
    new PointerEvent(type, {
      bubbles: true,
      cancelable: true,
      // The mouse's, because only a pointer that the browser knows can be captured.
      pointerId: 1,
      pointerType: 'touch',
      isPrimary: true,
      buttons: type === 'pointerdown' || type === 'pointermove' ? 1 : 0,
      detail: type === 'click' ? 1 : 0,
      clientX: x,
      clientY: y,
    }),
  );
}

/** Makes a finger's events by script. They reach the page's listeners, but start none of the browser's gestures. */
export function scriptedFinger(driver: Driver): Finger {
  let place = { x: 0, y: 0 };
  let moved = false;
  const send = (type: string) => driver.evaluate(dispatch, { type, ...place });

  return {
    down(x, y) {
      [place, moved] = [{ x, y }, false];
      return send('pointerdown');
    },
    move(x, y) {
      [place, moved] = [{ x, y }, true];
      return send('pointermove');
    },
    async up() {
      await send('pointerup');
      if (!moved) await send('click');
    },
  };
}
