/** @jest-environment jsdom */
import {
  Button,
  Circle,
  Color,
  Column,
  Rect,
  Row,
  Span,
  Stack,
  Surface,
  Text,
  type CommonProps,
} from 'react-arkui';
import { render, screen } from '@testing-library/react';
import { watchConsole } from '../support/console';

const logged = watchConsole();

const byId = (id: string) => document.querySelector<HTMLElement>(`[data-id="${id}"]`)!;

function styleOf(props: CommonProps): CSSStyleDeclaration {
  render(
    <Surface density={2}>
      <Stack id="a" width={40} height={20} {...props} />
    </Surface>,
  );
  return byId('a').style;
}

test.each([
  [0xff0000, 'rgb(255, 0, 0)'],
  [0, 'rgb(0, 0, 0)'],
  [0x330000ff, 'rgba(0, 0, 255, 0.2)'],
  ['16711680', 'rgb(255, 0, 0)'],
  ['#0F0', 'rgb(0, 255, 0)'],
  ['#30f0', 'rgba(0, 255, 0, 0.2)'],
  ['#102030', 'rgb(16, 32, 48)'],
  ['# 33102030', 'rgba(16, 32, 48, 0.2)'],
  ['#00102030', 'rgba(16, 32, 48, 0)'],
  ['rgb(1, 2, 3)', 'rgb(1, 2, 3)'],
  ['rgba(1,2,3,0.2)', 'rgba(1, 2, 3, 0.2)'],
  ['', 'rgba(0, 0, 0, 0)'],
  ['green', 'rgb(0, 255, 0)'],
  [Color.Green, 'rgb(0, 128, 0)'],
  [Color.Transparent, 'rgba(0, 0, 0, 0)'],
])('the colour %p is %s', (backgroundColor, css) =>
  expect(styleOf({ backgroundColor }).backgroundColor).toBe(css),
);

test.each(['#12345', 'rgb(256,0,0)', 'rgba(0,0,0,.5)', 'rgb(0%,0%,0%)', 'hsl(0,0%,0%)', 1.5])(
  '%p is no colour',
  (backgroundColor) => {
    expect(styleOf({ backgroundColor }).backgroundColor).toBe('');
    expect(logged.warnings()).toHaveLength(1);
  },
);

test.each<[CommonProps, string, RegExp]>([
  [{ opacity: 0.5 }, 'opacity', /^0.5$/],
  [{ zIndex: 3 }, 'z-index', /^3$/],
  [{ visibility: 'Hidden' }, 'visibility', /^hidden$/],
  [{ borderRadius: { topLeft: 4, bottomRight: '4px' } }, 'border-radius', /^4px 0px 2px( 0px)?$/],
  [{ shadow: { radius: 8, offsetX: 2, color: 'red' } }, 'box-shadow', /^1px 0px 4px rgb\(255, ?0, ?0\)$/],
  [{ clip: true }, 'overflow', /^clip$/],
  [{ clip: new Circle() }, 'clip-path', /^circle\(10px at 20px 10px\)$/],
  [{ clip: new Rect({ width: '50%', radius: 2 }) }, 'clip-path', /^inset\(0px 20px 0px 0px round 2px\)$/],
  [
    {
      linearGradient: {
        angle: '90deg',
        colors: [
          ['red', 0],
          ['blue', 1],
        ],
      },
    },
    'background-image',
    /^linear-gradient\(90deg, ?rgb\(255, ?0, ?0\) 0%, ?rgb\(0, ?0, ?255\) 100%\)$/,
  ],
])('%j sets %s', (props, name, value) => expect(styleOf(props).getPropertyValue(name)).toMatch(value));

test('a border is painted side by side', () => {
  styleOf({ border: { width: { top: 2 }, color: 'red', style: 'Dashed' } });
  expect(byId('a').querySelector<HTMLElement>('[data-part="border"]')?.style).toMatchObject({
    borderTopWidth: '2px',
    borderLeftWidth: '0px',
    borderTopStyle: 'dashed',
  });
});

test('a prop that is taken away is no longer painted', () => {
  const { rerender } = render(
    <Surface>
      <Stack id="a" backgroundColor="red" opacity={0.5} />
    </Surface>,
  );
  rerender(
    <Surface>
      <Stack id="a" />
    </Surface>,
  );
  expect(byId('a').style).toMatchObject({ backgroundColor: '', opacity: '' });
});

test('a new text colour is painted, and inherited by Spans without their own', () => {
  const app = (outer: string, inner: string) => (
    <Surface>
      <Column>
        <Button fontColor={outer}>Go</Button>
        <Text fontColor={outer}>
          <Span>Moss</Span>
          <Span fontColor={inner}>Fern</Span>
        </Text>
      </Column>
    </Surface>
  );
  const colors = () => ['Go', 'Moss', 'Fern'].map((text) => screen.getByText(text).style.color);
  const { rerender } = render(app('black', 'black'));
  rerender(app('red', 'black'));
  expect(colors()).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)', 'rgb(0, 0, 0)']);
  rerender(app('red', 'blue'));
  expect(colors()).toEqual(['rgb(255, 0, 0)', 'rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
});

test('the document follows the order of keyed children, and keeps their elements', () => {
  const list = (names: string) => (
    <Surface>
      <Column>
        {[...names].map((name) => (
          <Text key={name}>{name}</Text>
        ))}
      </Column>
    </Surface>
  );
  const { container, rerender } = render(list('abcd'));
  const element = screen.getByText('a');
  for (const names of ['dcba', 'baec', 'ca']) {
    rerender(list(names));
    expect(container.textContent).toBe(names);
  }
  expect(screen.getByText('a')).toBe(element);
});

test('the padding of a Button that has no room for it does not enlarge its element', () => {
  render(
    <Surface>
      <Row width={10}>
        <Button id="a">hi</Button>
      </Row>
    </Surface>,
  );
  const { width, paddingLeft, paddingRight } = byId('a').style;
  expect([width, parseFloat(paddingLeft) + parseFloat(paddingRight)]).toEqual(['10px', 10]);
});
