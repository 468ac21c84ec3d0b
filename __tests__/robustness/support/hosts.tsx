import type { ReactNode } from 'react';
import { Surface } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import * as dom from '@testing-library/react';
import { byId, paintedRect } from './page';

/** An app that is running, headless or in a page. */
export interface App {
  /** The messages that `onError` has been given. */
  readonly errors: string[];
  show(element: ReactNode): void;
  act(work: () => unknown): void;
  click(id: string): void;
  wheel(id: string, dy: number): void;
  advance(ms: number): void;
  rectOf(id: string): number[];
}

function collector(): { errors: string[]; onError: (error: unknown) => void } {
  const errors: string[] = [];
  return { errors, onError: (error) => errors.push((error as Error).message) };
}

function withoutPage(): App {
  const { errors, onError } = collector();
  const view = headless.render(null, { onError });
  return {
    errors,
    show: (element) => view.rerender(element),
    act: (work) => headless.act(() => void work()),
    click: (id) => view.click(view.getById(id)),
    wheel: (id, dy) => view.wheel(view.getById(id), { dy }),
    advance: (ms) => view.advance(ms),
    rectOf: (id) => Object.values(view.getById(id).rect),
  };
}

/** Needs jsdom and fake timers. */
function inSurface(): App {
  const { errors, onError } = collector();
  const page = dom.render(null);
  return {
    errors,
    show: (element) => page.rerender(<Surface onError={onError}>{element}</Surface>),
    act: (work) => dom.act(() => void work()),
    click: (id) => dom.fireEvent.click(byId(id)),
    wheel: (id, deltaY) => dom.fireEvent.wheel(byId(id), { deltaY }),
    advance: (ms) => dom.act(() => void jest.advanceTimersByTime(ms)),
    rectOf: (id) => paintedRect(byId(id)),
  };
}

export const HOSTS: [string, () => App][] = [
  ['headless', withoutPage],
  ['in a Surface', inSurface],
];
