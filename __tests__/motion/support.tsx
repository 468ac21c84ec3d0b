import { useState, type ReactNode } from 'react';
import type { AnimateParam } from 'react-arkui';
import { act, render, type RenderOptions, type View } from 'react-arkui/testing';

/** Covers a tenth of the way every 100 ms. */
export const LINEAR: AnimateParam = { duration: 1000, curve: 'Linear' };

export interface Stateful<State> {
  readonly view: View;
  /** The setter itself, for the callback of `animateTo`. */
  setState(state: State): void;
  /** Sets the state inside `act`. */
  show(state: State): void;
  rect(id: string): number[];
}

export function mount<State>(
  initial: State,
  app: (state: State) => ReactNode,
  options?: RenderOptions,
): Stateful<State> {
  let setState!: (state: State) => void;
  function App(): ReactNode {
    const [state, set] = useState(initial);
    setState = set;
    return app(state);
  }
  const view = render(<App />, options);
  return {
    view,
    setState,
    show: (state) => act(() => setState(state)),
    rect: (id) => Object.values(view.getById(id).rect).map((part) => Math.round(part * 100) / 100 + 0),
  };
}

/** An attribute of a component's group in the SVG, or of the rectangle that comes first in that. */
export function drawn(view: View, id: string, attribute: string): string | undefined {
  const group = new RegExp(`<g [^>]*data-id="${id}"[^>]*>.*\\n<rect[^>]*>`).exec(view.toSVG())?.[0] ?? '';
  return new RegExp(` ${attribute}="([^"]*)"`).exec(group)?.[1];
}
