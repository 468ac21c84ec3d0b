import { createRef, Profiler } from 'react';
import { Column, Text, type NodeHandle } from 'react-arkui';
import { act } from 'react-arkui/testing';
import { scene, to, V } from './scene';

/** Twenty rows of 100, of which one has these props. */
function rows(special: number, props: object) {
  return (
    <Column>
      {Array.from({ length: 20 }, (_, index) => (
        <Text key={index} id={`row ${index}`} width={V} height={100} {...(index === special && props)}>
          Row {index}
        </Text>
      ))}
    </Column>
  );
}

test('onVisibleAreaChange tells when scrolling takes a component across one of its ratios', () => {
  const onVisibleAreaChange = jest.fn();
  const { call } = scene({}, { child: rows(5, { onVisibleAreaChange, visibleAreaRatios: [0, 0.5, 1] }) });
  for (const offset of [100, 125, 140, 150, 200, 300, 575, 600]) call(to(offset));
  expect(onVisibleAreaChange.mock.calls).toEqual([
    [true, 0.25],
    [true, 0.5],
    [true, 1],
    [false, 0.25],
    [false, 0],
  ]);
});

test('a click lands on what is under it now, unless it was a drag or caught a fling', () => {
  const onClick = jest.fn();
  const { view, call } = scene({}, { child: rows(8, { onClick }) });
  const row = view.getById('row 8');
  call(to(600));
  view.drag(row, { dy: -6 });
  view.fling(row, { vy: -1000 });
  view.click(row);
  expect(onClick).not.toHaveBeenCalled();
  view.click(row);
  expect(onClick).toHaveBeenCalledTimes(1);
});

test('focus scrolls just enough to show a component', () => {
  const ref = createRef<NodeHandle>();
  const { call, y } = scene({}, { child: rows(8, { ref, onClick() {} }) });
  act(() => ref.current!.focus());
  expect(y()).toBe(900 - V);
  call(to(1500));
  act(() => ref.current!.focus());
  expect(y()).toBe(800);
});

test('scrolling renders no React and measures nothing', () => {
  const onRender = jest.fn();
  const child = (
    <Profiler id="rows" onRender={onRender}>
      {rows(0, {})}
    </Profiler>
  );
  const { view, node, call, names } = scene({ edgeEffect: 'Spring' }, { child });
  const before = view.stats();
  view.fling(node, { vy: -6000 });
  view.settle();
  view.wheel(node, { dy: -100 });
  view.press('PageUp');
  call(to(0, true));
  view.settle();
  expect(names('onDidScroll').length).toBeGreaterThan(50);
  expect(view.stats()).toEqual(before);
  expect(onRender).toHaveBeenCalledTimes(1);
});
