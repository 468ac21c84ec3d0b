/*
 * The tables in this folder hold figures that ArkUI's engine asserts in its own unit tests (openharmony/
 * arkui_ace_engine, test/unittest/core/pattern). A row is a container, and then moves and the figures after them.
 */
import { cloneElement, createRef, type ReactElement, type ReactNode } from 'react';
import {
  Column,
  Scroll,
  Swiper,
  Tabs,
  type Edge,
  type ScrollAlign,
  type Scroller,
  type SwiperController,
} from 'react-arkui';
import { act, render, type View } from 'react-arkui/testing';
import { range } from '../list/support';

type Id = number | string;
type ById<Value> = Readonly<Record<Id, Value>>;

/** What must hold at one point. Places are in vp from the window's corner, where the container is. */
export interface Figures {
  readonly offset?: number;
  readonly atEnd?: boolean;
  /** The first and the last index in view. */
  readonly inView?: readonly [number, number];
  /** The index at the centre of a List. */
  readonly centre?: number;
  /** The current page of a Swiper or Tabs. */
  readonly page?: number;
  readonly x?: ById<number>;
  readonly y?: ById<number>;
  readonly width?: ById<number>;
  readonly height?: ById<number>;
  readonly rect?: ById<readonly number[]>;
  /** What `getItemRect` returns. */
  readonly itemRect?: ById<readonly number[]>;
}

interface Scene {
  readonly view: View;
  readonly controller: Scroller & SwiperController;
  readonly update: (props: object) => void;
}

type Move = (scene: Scene) => void;
export type Step = Move | Figures | readonly Step[];
export type Case = readonly [name: string, element: ReactElement, ...steps: Step[]];

export const NOWHERE = [0, 0, 0, 0];

export function call(work: (controller: Scene['controller']) => void): Move {
  return ({ controller }) => act(() => work(controller));
}

export function set(props: object): Move {
  return ({ update }) => update(props);
}

export function to(offset: number, animation?: Parameters<Scroller['scrollTo']>[0]['animation']): Move {
  return call((scroller) => scroller.scrollTo({ xOffset: offset, yOffset: offset, animation }));
}

export function by(distance: number): Move {
  return call((scroller) => scroller.scrollBy(distance, distance));
}

export function toEdge(edge: Edge, velocity?: number): Move {
  return call((scroller) => scroller.scrollEdge(edge, { velocity }));
}

export function byPage(next: boolean, animation?: boolean): Move {
  return call((scroller) => scroller.scrollPage({ next, animation }));
}

export function toIndex(index: number, align: ScrollAlign, smooth = false, extraOffset?: number): Move {
  return call((scroller) => scroller.scrollToIndex(index, smooth, align, { extraOffset }));
}

/** A finger moves the content toward its end, and lifts at rest. */
export function drag(distance: number): Move {
  return ({ view }) => view.drag(view.getById('host'), { dy: -distance });
}

/** A finger moves the content toward its end, and stays down. */
export function pull(distance: number): Move {
  return ({ view }) => view.pointerDown(view.getById('host')).moveBy({ dy: -distance });
}

/** Moves, each with the offset at which it ends. */
export function offsets(...pairs: (readonly [Move, number])[]): Step {
  return pairs.map(([move, offset]) => [move, { offset }]);
}

export function times(count: number, item: (index: number) => ReactNode, from = 0): ReactNode[] {
  return range(count, from).map((index) => item(index));
}

/** The rectangles of the first items. */
export function rects(count: number, rect: (index: number) => readonly number[]): Figures {
  return { rect: Object.fromEntries(range(count).map((index) => [index, rect(index)])) };
}

function each<Value>(ids: object | undefined, read: (id: string) => Value): ById<Value> | undefined {
  return ids && Object.fromEntries(Object.keys(ids).map((id) => [id, read(id)]));
}

function run(dir: 'Ltr' | 'Rtl', element: ReactElement, steps: Step[]): void {
  const ref = createRef<Scene['controller']>();
  const told = { indexes: [] as number[], page: (element.props as { index?: number }).index ?? 0 };
  const listener =
    element.type === Swiper || element.type === Tabs
      ? { onChange: (index: number) => void (told.page = index) }
      : element.type === Scroll
        ? {}
        : { onScrollIndex: (...indexes: number[]) => void (told.indexes = indexes) };
  let props: object = { id: 'host', ref, ...listener };
  const tree = (): ReactElement => (
    <Column dir="Ltr" alignItems="Start" width="100%" height="100%">
      {cloneElement(element, props)}
    </Column>
  );
  // The figures have halves and thirds of a vp, which this density keeps whole.
  const view = render(tree(), { width: 1200, height: 1400, density: 6, dir });
  const controller = ref.current!;
  const update = (more: object): void => {
    props = { ...props, ...more };
    view.rerender(tree());
  };
  const tidy = (value: number): number => Math.round(value * 100) / 100 + 0;
  const frame = (id: string) => view.getById(id).rect;
  const list = ({ x, y, width, height }: ReturnType<typeof frame>) => [x, y, width, height].map(tidy);

  const read = (wanted: Figures): Figures => ({
    offset:
      wanted.offset === undefined
        ? undefined
        : tidy(controller.currentOffset().xOffset + controller.currentOffset().yOffset),
    atEnd: wanted.atEnd === undefined ? undefined : controller.isAtEnd(),
    inView: wanted.inView && (told.indexes.slice(0, 2) as [number, number]),
    centre: wanted.centre === undefined ? undefined : told.indexes[2],
    page: wanted.page === undefined ? undefined : told.page,
    x: each(wanted.x, (id) => tidy(frame(id).x)),
    y: each(wanted.y, (id) => tidy(frame(id).y)),
    width: each(wanted.width, (id) => tidy(frame(id).width)),
    height: each(wanted.height, (id) => tidy(frame(id).height)),
    rect: each(wanted.rect, (id) => list(frame(id))),
    itemRect: each(wanted.itemRect, (id) => list(controller.getItemRect(Number(id)))),
  });

  const flat = (steps as unknown[]).flat(Infinity) as (Move | Figures)[];
  flat.forEach((step, at) => {
    if (typeof step !== 'function') return expect({ at, ...read(step) }).toEqual({ at, ...step });
    step({ view, controller, update });
    view.settle();
  });
}

/** Makes a test of each row. */
export function check(cases: readonly Case[], dir: 'Ltr' | 'Rtl' = 'Ltr'): void {
  for (const [name, element, ...steps] of cases) test(name, () => run(dir, element, steps));
}
