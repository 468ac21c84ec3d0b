import { createRef, type ReactElement, type ReactNode } from 'react';
import { Column, Row, Swiper, type SwiperController, type SwiperProps } from 'react-arkui';
import { act, render, type RenderOptions, type View } from 'react-arkui/testing';

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Pages with the ids p0, p1 and so on. */
export function pages(count: number): ReactElement[] {
  return range(count).map((index) => <Row key={index} id={`p${index}`} />);
}

export function pagesOfWidth(...widths: number[]): ReactElement[] {
  return widths.map((width, index) => <Row key={index} id={`p${index}`} width={width} height={100} />);
}

/** Where each page that is laid out starts, by its id. */
export function places(view: View, axis: 'x' | 'y' = 'x'): Record<string, number> {
  const laid = view.queryAllById(/^p\d+$/).filter(({ rect }) => rect.width > 0);
  return Object.fromEntries(laid.map(({ id, rect }) => [id, rect[axis]]));
}

/** A turn whose progress is a plain share of its time. */
export const LINEAR = { duration: 400, curve: 'Linear' } as const;

/** Renders a Swiper of 300 × 200 at the window's corner, with four pages unless it is given others. */
export function setUp(initial: SwiperProps = {}, options?: RenderOptions) {
  const ref = createRef<SwiperController>();
  const onChange = jest.fn<undefined, [number]>();
  const element = (props: SwiperProps): ReactNode => (
    <Column width="100%" height="100%" alignItems="Start" dir="Ltr">
      <Swiper id="swiper" ref={ref} width={300} height={200} onChange={onChange} {...props}>
        {props.children ?? pages(4)}
      </Swiper>
    </Column>
  );
  const view = render(element(initial), options);
  const controller = ref.current as SwiperController;
  const swiper = view.getById('swiper');
  return {
    view,
    swiper,
    controller,
    changes: () => onChange.mock.calls.map(([index]) => index),
    update: (props: SwiperProps) => view.rerender(element({ ...initial, ...props })),
    /** Calls the controller, and waits for the turn to end. */
    turn(call: (controller: SwiperController) => void) {
      act(() => call(controller));
      view.settle();
    },
    swipe(travel: { dx?: number; dy?: number }) {
      view.drag(swiper, travel);
      view.settle();
    },
  };
}
