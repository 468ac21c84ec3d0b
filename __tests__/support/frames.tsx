import type { ReactElement, ReactNode } from 'react';
import { Stack, type StackProps } from 'react-arkui';
import { render, type RenderOptions, type View } from 'react-arkui/testing';

export type Frame = readonly [x: number, y: number, width: number, height: number];

/** A plain box. `w` and `h` are short for its width and height. */
export function Box({
  w,
  h,
  ...props
}: StackProps & { w?: number | string; h?: number | string }): ReactElement {
  return <Stack width={w} height={h} {...props} />;
}

/** The frame of every component that has an id. */
export function framesOf(view: View): Record<string, Frame> {
  const entries = view
    .queryAllById(/./)
    .map(({ id, rect }) => [id, [rect.x, rect.y, rect.width, rect.height]]);
  return Object.fromEntries(entries) as Record<string, Frame>;
}

/** Lays an element out, in a window of 360 × 780 unless told otherwise, and returns its frames by id. */
export function layout(element: ReactNode, options?: RenderOptions): Record<string, Frame> {
  const view = render(element, options);
  const frames = framesOf(view);
  view.unmount();
  return frames;
}

/** What holds, an element, and the frame of every id in it. */
export type FrameCase = readonly [string, ReactElement, Record<string, Frame>, RenderOptions?];

export function testFrames(cases: readonly FrameCase[]): void {
  for (const [name, element, frames, options] of cases) {
    test(name, () => expect(layout(element, options)).toEqual(frames));
  }
}
