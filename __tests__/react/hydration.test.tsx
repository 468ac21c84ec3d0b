/** @jest-environment jsdom */
import { TextEncoder } from 'node:util';
import { StrictMode, type ReactNode } from 'react';
import { Button, Surface } from 'react-arkui';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { watchConsole } from '../support/console';

watchConsole();

test('markup from a server hydrates without a warning', async () => {
  // The browser build of the server renderer needs this, which jsdom lacks.
  Object.assign(globalThis, { TextEncoder });
  const { renderToString } = jest.requireActual<{ renderToString(node: ReactNode): string }>(
    'react-dom/server.edge',
  );
  const onClick = jest.fn();
  const app = (
    <StrictMode>
      <Surface width={200} height={100}>
        <Button onClick={onClick}>Go</Button>
      </Surface>
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(app);
  const frame = container.firstChild;

  await act(async () => render(app, { container, hydrate: true }));
  fireEvent.click(screen.getByRole('button', { name: 'Go' }));
  expect(container.firstChild).toBe(frame);
  expect(onClick).toHaveBeenCalledTimes(1);
});
