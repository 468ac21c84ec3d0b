import { createRef, type ReactNode } from 'react';
import { Column, Scroll, type Scroller, type ScrollProps } from 'react-arkui';
import { act, render, type RenderOptions } from 'react-arkui/testing';

/** The viewport and the scrollable distance of a scene, on either axis. */
export const V = 400;
export const D = 1600;

export const EVENTS = [
  'onScrollStart',
  'onScrollFrameBegin',
  'onWillScroll',
  'onScroll',
  'onScrollEdge',
  'onDidScroll',
  'onReachStart',
  'onReachEnd',
  'onScrollEnd',
  'onScrollStop',
] as const;

export type EventName = (typeof EVENTS)[number];
export type Entry = [name: EventName, ...args: any[]];

/** Every scroll handler, each of which writes to the log and then calls its namesake in `props`. */
export function logging(log: Entry[], props: ScrollProps = {}): ScrollProps {
  const handler =
    (name: EventName) =>
    (...args: unknown[]) => {
      log.push([name, ...args]);
      return (props[name] as any)?.(...args);
    };
  return { ...props, ...Object.fromEntries(EVENTS.map((name) => [name, handler(name)])) };
}

export interface SceneOptions extends RenderOptions {
  /** The length of the content. Default: V + D. */
  length?: number;
  child?: ReactNode;
}

/** A Scroll of V × V whose events after mounting are logged. */
export function scene(props: ScrollProps = {}, { length = V + D, child, ...options }: SceneOptions = {}) {
  const ref = createRef<Scroller>();
  const log: Entry[] = [];
  const app = (more: ScrollProps, size: number) => {
    const all = { ...props, ...more };
    const { scrollable = 'Vertical' } = all;
    return (
      <Scroll id="scroll" ref={ref} width={V} height={V} {...logging(log, all)}>
        {child ?? (
          <Column
            id="content"
            width={scrollable === 'Vertical' ? V : size}
            height={scrollable === 'Horizontal' ? V : size}
          />
        )}
      </Scroll>
    );
  };
  const view = render(app({}, length), { width: V, height: 800, ...options });
  const scroller = ref.current!;
  const node = view.getById('scroll');
  return {
    view,
    node,
    scroller,
    log,
    mountLog: log.splice(0),
    x: () => scroller.currentOffset().xOffset,
    y: () => scroller.currentOffset().yOffset,
    /** The names in the log, or only those among the given ones. */
    names: (...only: EventName[]) =>
      log.map(([name]) => name).filter((name) => only.length === 0 || only.includes(name)),
    argsOf: (name: EventName) => log.filter((entry) => entry[0] === name).map(([, ...args]) => args),
    call: (use: (scroller: Scroller) => unknown) => act(() => void use(scroller)),
    update: (more: ScrollProps, size = length) => view.rerender(app(more, size)),
  };
}

export type Scene = ReturnType<typeof scene>;

export const at = (yOffset: number): ScrollProps => ({ initialOffset: { yOffset } });

export const to =
  (yOffset: number, animation?: Parameters<Scroller['scrollTo']>[0]['animation']) => (scroller: Scroller) =>
    scroller.scrollTo({ xOffset: 0, yOffset, animation });

export const linear = (duration: number) => ({ duration, curve: 'Linear' }) as const;

/** `view.fling` moves its finger this far, to be taken for a drag. */
export const SLOP = 5;

/** How far a fling goes from its launch speed, until it has slowed to 120 px/s. */
export const flingTravel = (speed: number, friction: number) => (speed - 120) / (4.2 * friction);

/** The overscroll after a pull, when each step of it is damped by e^(−1.848 over / V). */
export const stretch = (pull: number) => (V / 1.848) * Math.log(1 + (1.848 * pull) / V);

/** Integrates m x″ + c x′ + k x = 0 in small steps, with a mass of 1. */
export function spring(stiffness: number, damping: number, x: number, velocity: number, ms: number): number {
  const dt = 1e-6;
  for (let step = 0; step < ms * 1000; step++) {
    velocity -= (stiffness * x + damping * velocity) * dt;
    x += velocity * dt;
  }
  return x;
}

/** Collects warnings in place of printing them, until the test ends. */
export function captureWarnings(): string[] {
  const warnings: string[] = [];
  jest.spyOn(console, 'warn').mockImplementation((message: string) => void warnings.push(message));
  return warnings;
}

afterEach(() => jest.restoreAllMocks());
