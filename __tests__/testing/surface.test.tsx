/** @jest-environment jsdom */
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Button, Column, createRoot, Stack, Surface, Text } from 'react-arkui';
import 'react-arkui/matchers';
import { render as renderView } from 'react-arkui/testing';

const MARKUP = '<img src=x> & "quotes"';

function App({ inspect, onClick }: { inspect?: boolean; onClick?: () => void }) {
  return (
    <Surface width={300} height={200} inspect={inspect}>
      <Column id="page" width="100%" space={8}>
        <Text id={MARKUP} width="50%" height={30} margin={{ top: 4 }} padding={2}>
          Alder
        </Text>
        <Button onClick={onClick}>Plant</Button>
      </Column>
    </Surface>
  );
}

describe('matchers on DOM elements', () => {
  test('take what Testing Library finds in a Surface', () => {
    const { container } = render(<App />);
    expect(screen.getByText('Alder')).toHaveRect({ x: 75, y: 4, width: 150, height: 30 });
    expect(screen.getByText('Alder')).not.toBeTruncated();
    expect(screen.getByRole('button')).toBeBelow(screen.getByText('Alder'), 8);
    expect(container).toHaveNoLayoutIssues();
  });

  test('audit the Surface in a container', () => {
    const { container } = render(
      <Surface>
        <Stack width={999} height={10} />
      </Surface>,
    );
    expect(() => expect(container).toHaveNoLayoutIssues()).toThrow(
      'overflows the window by 639 at the right',
    );
  });

  test('refuse an element that no Surface painted', () => {
    render(<p>Birch</p>);
    expect(() => expect(screen.getByText('Birch')).toHaveRect({ x: 0 })).toThrow(
      'a <p> that no Surface has painted',
    );
  });
});

describe('inspect', () => {
  const part = (name: string) => document.querySelector(`[data-inspector="${name}"]`);
  const hover = () => fireEvent.pointerMove(screen.getByText('Alder'));
  const loaded = () => act(() => new Promise((resolve) => setTimeout(resolve)));

  test('explains what is under the pointer, as text, and still lets clicks through', async () => {
    const onClick = jest.fn();
    render(<App inspect onClick={onClick} />);
    await loaded();
    hover();
    expect(part('panel')!.textContent).toContain(MARKUP);
    expect(part('panel')!.textContent).toContain('100% is 300, the width of <Column id="page">');
    expect(document.querySelector('img')).toBeNull();
    expect(['margin', 'padding', 'border'].map((name) => part(name) !== null)).toEqual([true, true, false]);
    fireEvent.click(screen.getByRole('button'));
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('switches on and off, and leaves the DOM as it found it', async () => {
    const { container, rerender } = render(<App />);
    const before = container.innerHTML;
    for (const inspect of [false, true, false, true, false]) {
      rerender(<App inspect={inspect} />);
      await loaded();
      hover();
      expect(document.querySelectorAll('[data-inspector="panel"]')).toHaveLength(inspect ? 1 : 0);
    }
    expect(container.innerHTML).toBe(before);
  });

  test('stays off if it is turned off while it loads', async () => {
    const { rerender } = render(<App inspect />);
    rerender(<App />);
    await loaded();
    hover();
    expect(part('layer')).toBeNull();
  });

  test('in a root without react-dom, follows a render under a pointer at rest and goes with the root', async () => {
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container, { inspect: true });
    act(() => root.render(<Text width={80}>Alder</Text>));
    await loaded();
    hover();
    act(() => root.render(<Text width={90}>Alder</Text>));
    await waitFor(() => expect(part('panel')!.textContent).toContain('declared as 90'));
    act(() => root.unmount());
    expect(container.innerHTML).toBe('');
    container.remove();
  });
});

describe('toSVG', () => {
  function parse(svg: string) {
    const picture = new DOMParser().parseFromString(svg, 'image/svg+xml');
    expect(picture.querySelector('parsererror')).toBeNull();
    return picture;
  }
  const read = (element: Element | null, ...names: string[]) =>
    names.map((name) => element?.getAttribute(name));

  test('draws each component at its rectangle in vp, clipped where its container clips', () => {
    const view = renderView(
      <Column width={100} height={40} padding={10} clip>
        <Stack id="leaf" width={20} height={90} backgroundColor="#ff0000" />
        <Stack id="hidden" width={5} height={5} visibility="Hidden" />
      </Column>,
      { width: 200, height: 120, density: 3 },
    );
    const picture = parse(view.toSVG());
    const leaf = picture.querySelector('[data-id="leaf"]')!;
    expect(read(picture.documentElement, 'viewBox')).toEqual(['0 0 200 120']);
    expect(read(leaf.querySelector('rect'), 'x', 'y', 'width', 'height', 'fill').join()).toBe(
      '40,10,20,90,rgb(255,0,0)',
    );
    expect(read(leaf.closest('svg'), 'width', 'height')).toEqual(['100', '40']);
    expect(picture.querySelector('[data-id="hidden"]')).toBeNull();
  });

  test('keeps text, ids and font names as text', () => {
    const view = renderView(
      <Column>
        <Text id={MARKUP} fontFamily={MARKUP}>
          {MARKUP}
        </Text>
        <Text>{'\u0001\ud800]]>'}</Text>
      </Column>,
    );
    const picture = parse(view.toSVG());
    expect(picture.querySelector('img')).toBeNull();
    expect(picture.querySelector('text')!.textContent).toBe(MARKUP);
    expect(read(picture.querySelector('[data-ark="Text"]'), 'data-id')).toEqual([MARKUP]);
  });
});
