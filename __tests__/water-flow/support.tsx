import { createRef, useEffect, type ReactElement, type ReactNode } from 'react';
import { Column, FlowItem, LazyForEach, WaterFlow, type Scroller, type WaterFlowProps } from 'react-arkui';
import { act, render, type RenderOptions, type View } from 'react-arkui/testing';

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, index) => from + index);
}

/** An item as wide as its lane. */
export function item(id: number | string, height = 100): ReactElement {
  return <FlowItem key={id} id={`${id}`} width="100%" height={height} />;
}

export function items(...heights: number[]): ReactElement[] {
  return heights.map((height, index) => item(index, height));
}

/** Lazy items that note each time that one of them mounts. */
export function counted(count: number, heightOf: (index: number) => number = () => 100) {
  const mounts: number[] = [];
  function Item({ id }: { id: number }) {
    useEffect(() => void mounts.push(id), [id]);
    return item(id, heightOf(id));
  }
  const over = (ids: readonly number[]) => (
    <LazyForEach dataSource={ids} keyGenerator={String}>
      {(id) => <Item id={id} />}
    </LazyForEach>
  );
  return { mounts, over, children: over(range(count)) };
}

/** The x, y, width and height of a component. */
export function frame(view: View, id: number | string): number[] {
  const { x, y, width, height } = view.getById(`${id}`).rect;
  return [x, y, width, height];
}

/** Renders a WaterFlow of 200 × 300 at the window's corner: by default two lanes, and 40 items that make 2000. */
export function setUp(initial: WaterFlowProps = {}, options?: RenderOptions) {
  const ref = createRef<Scroller>();
  const element = (props: WaterFlowProps): ReactNode => (
    <Column width="100%" height="100%" alignItems="Start" dir="Ltr">
      <WaterFlow id="flow" ref={ref} width={200} height={300} columnsTemplate="1fr 1fr" {...props}>
        {props.children ?? range(40).map((index) => item(index))}
      </WaterFlow>
    </Column>
  );
  const view = render(element(initial), options);
  const scroller = ref.current as Scroller;
  return {
    view,
    scroller,
    flow: view.getById('flow'),
    offset: () => scroller.currentOffset().xOffset + scroller.currentOffset().yOffset,
    update: (props: WaterFlowProps) => view.rerender(element({ ...initial, ...props })),
    /** Calls the Scroller, and waits for any motion to end. */
    scroll(call: (scroller: Scroller) => void) {
      act(() => call(scroller));
      view.settle();
    },
  };
}
