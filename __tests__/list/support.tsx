import { createRef, type ReactElement, type ReactNode } from 'react';
import {
  Grid,
  GridItem,
  LazyForEach,
  List,
  ListItem,
  ListItemGroup,
  Row,
  type GridProps,
  type ListItemGroupProps,
  type ListProps,
  type RectResult,
  type Scroller,
} from 'react-arkui';
import { act, render, type RenderOptions, type View } from 'react-arkui/testing';

export function range(count: number, from = 0): number[] {
  return Array.from({ length: count }, (_, index) => from + index);
}

/** An item as wide as its lane. */
export function row(id: number | string, height = 50): ReactElement {
  return <ListItem key={id} id={`${id}`} width="100%" height={height} />;
}

export function rows(count: number, height?: number): ReactElement[] {
  return range(count).map((index) => row(index, height));
}

/** Items for a horizontal List. */
export function columns(count: number, width = 50): ReactElement[] {
  return range(count).map((index) => <ListItem key={index} id={`${index}`} width={width} height="100%" />);
}

export function cell(id: number | string, height = 50): ReactElement {
  return <GridItem key={id} id={`${id}`} height={height} />;
}

export function cells(count: number, height?: number): ReactElement[] {
  return range(count).map((index) => cell(index, height));
}

/** A group with a header of 30, a footer of 20 and rows of 50, whose ids begin with its name. */
export function group(name: string, count: number, props?: ListItemGroupProps): ReactElement {
  return (
    <ListItemGroup
      key={name}
      id={name}
      header={<Row id={`${name}-header`} width="100%" height={30} />}
      footer={<Row id={`${name}-footer`} width="100%" height={20} />}
      {...props}
    >
      {props?.children ?? range(count).map((index) => row(`${name}${index}`))}
    </ListItemGroup>
  );
}

type Build = (count: number, item: (index: number) => ReactElement) => ReactNode;

export const plain: Build = (count, item) => range(count).map((index) => item(index));

export const lazy: Build = (count, item) => (
  <LazyForEach dataSource={range(count)}>{(index) => item(index)}</LazyForEach>
);

/** The two ways to give a container its items, for `describe.each`. */
export const BUILDS = [
  ['plain', plain],
  ['lazy', lazy],
] as const;

/** A view of one scrolling container. */
export interface Scene<Props> extends View {
  readonly scroller: Scroller;
  /** Renders it again with other children, and more props. */
  update(children: ReactNode, props?: Props): void;
  rect(id: number | string): RectResult;
  tops(...ids: (number | string)[]): number[];
  lefts(...ids: (number | string)[]): number[];
  /** The offset on whichever axis scrolls. */
  offset(): number;
  scrollBy(distance: number): void;
  /** The ids of the items that are mounted. */
  mounted(): string[];
}

function mount<Props extends object>(
  Container: (props: Props) => ReactElement,
  children: ReactNode,
  props: Props,
  options?: RenderOptions,
): Scene<Props> {
  const ref = createRef<Scroller>();
  const element = (items: ReactNode, more?: Props): ReactElement => (
    <Container id="host" ref={ref} width={300} height={200} {...props} {...more}>
      {items}
    </Container>
  );
  const view = render(element(children), { width: 300, height: 400, ...options });
  const scroller = ref.current!;
  const rect = (id: number | string): RectResult => view.getById(`${id}`).rect;
  return {
    ...view,
    scroller,
    rect,
    update: (items, more) => view.rerender(element(items, more)),
    tops: (...ids) => ids.map((id) => rect(id).y),
    lefts: (...ids) => ids.map((id) => rect(id).x),
    offset: () => scroller.currentOffset().xOffset + scroller.currentOffset().yOffset,
    scrollBy: (distance) => act(() => scroller.scrollBy(distance, distance)),
    mounted: () => [ListItem, GridItem].flatMap((type) => view.queryAllByType(type)).map(({ id }) => id!),
  };
}

/** A List of 300 × 200 at the window's corner, with the id `host`. */
export function mountList(
  children: ReactNode,
  props: ListProps = {},
  options?: RenderOptions,
): Scene<ListProps> {
  return mount(List, children, props, options);
}

/** A Grid of 300 × 200 in three columns at the window's corner, with the id `host`. */
export function mountGrid(
  children: ReactNode,
  props: GridProps = {},
  options?: RenderOptions,
): Scene<GridProps> {
  return mount(Grid, children, { columnsTemplate: '1fr 1fr 1fr', ...props }, options);
}

/** Handlers that note their calls as `[name, ...arguments]`, in order. */
export function recorder<Name extends string>(
  ...names: Name[]
): { calls: unknown[][]; handlers: Record<Name, () => undefined> } {
  const calls: unknown[][] = [];
  const entries = names.map((name) => [name, (...args: unknown[]) => void calls.push([name, ...args])]);
  return { calls, handlers: Object.fromEntries(entries) as Record<Name, () => undefined> };
}

/** Runs `work` with a method of the console silenced, and returns what it was given. */
export function logged(method: 'warn' | 'error', work: () => unknown): string[] {
  const spy = jest.spyOn(console, method).mockImplementation(() => undefined);
  try {
    work();
    return spy.mock.calls.map(([message]) => String(message));
  } finally {
    spy.mockRestore();
  }
}
