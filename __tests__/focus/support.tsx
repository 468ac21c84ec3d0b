import type { ReactNode } from 'react';
import { Surface } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import * as dom from '@testing-library/react';
import userEvent from '@testing-library/user-event';

/** An app and its user, headless or in a page. Components are named by their ids. */
export interface Session {
  readonly focused: string | undefined;
  show(element: ReactNode): void;
  act(work: () => unknown): void;
  click(id: string): Promise<void>;
  /** Takes a key as `view.press` does. */
  press(key: string): Promise<void>;
  type(id: string, text: string): Promise<void>;
  wheel(id: string, dy: number): void;
  valueOf(id: string): unknown;
}

function withoutPage(element: ReactNode): Session {
  const view = headless.render(element);
  return {
    get focused() {
      return view.focused?.id;
    },
    show: view.rerender,
    act: (work) => headless.act(() => void work()),
    click: async (id) => view.click(view.getById(id)),
    press: async (key) => view.press(key),
    type: async (id, text) => view.enterText(view.getById(id), view.getById(id).value + text),
    wheel: (id, dy) => view.wheel(view.getById(id), { dy }),
    valueOf: (id) => view.getById(id).value,
  };
}

export const elementOf = (id: string): HTMLElement => document.querySelector(`[data-id="${id}"]`)!;
const inputOf = (id: string): HTMLInputElement | null => elementOf(id).querySelector('input');

function inSurface(element: ReactNode): Session {
  const page = dom.render(element, { wrapper: Surface });
  const user = userEvent.setup({ delay: null, pointerEventsCheck: 0 });
  return {
    get focused() {
      return document.activeElement?.closest<HTMLElement>('[data-id]')?.dataset.id;
    },
    show: page.rerender,
    act: (work) => dom.act(() => void work()),
    click: (id) => user.click(inputOf(id) ?? elementOf(id)),
    press(key) {
      const [name, held] = key.split('+').reverse();
      const stroke = name === 'Space' ? ' ' : `{${name}}`;
      return user.keyboard(held ? `{${held}>}${stroke}{/${held}}` : stroke);
    },
    type: (id, text) => user.type(inputOf(id)!, text),
    wheel: (id, deltaY) => dom.fireEvent.wheel(elementOf(id), { deltaY }),
    valueOf: (id) => inputOf(id)?.value ?? elementOf(id).getAttribute('aria-checked') === 'true',
  };
}

export const HOSTS: [string, (element: ReactNode) => Session][] = [
  ['headless', withoutPage],
  ['in a Surface', inSurface],
];

/** Where the focus is after each of so many presses of a key. */
export async function stops(app: Session, count: number, key = 'Tab'): Promise<(string | undefined)[]> {
  const visited = [];
  for (let step = 0; step < count; step++) {
    await app.press(key);
    visited.push(app.focused);
  }
  return visited;
}

export const noop = (): void => undefined;
