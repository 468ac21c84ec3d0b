import { createRef, useImperativeHandle, useState, type Dispatch } from 'react';
import { Stack } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { assertSameGeometry } from '../harness/geometry';
import { profile } from '../harness/profile';
import { OURS, printComparison } from '../harness/report';
import { medians, time } from '../harness/sample';
import { box, Boxes, ROW_HEIGHT, weightAt, WINDOW } from '../scenes/boxes';
import { YogaBoxes } from '../scenes/yoga-boxes';

/** The row and the column of the leaf that changes. */
const MIDDLE = 50;

/** Every weight differs from the one before it, and moves every box of the row. */
function weights(): () => number {
  let count = 0;
  return () => 10 + (count++ % 20);
}

const setLeafWeight = createRef<Dispatch<number>>();

function Leaf() {
  const [weight, setWeight] = useState(weightAt(MIDDLE, MIDDLE));
  useImperativeHandle(setLeafWeight, () => setWeight, []);
  return <Stack layoutWeight={weight} height={ROW_HEIGHT} />;
}

const view = render(
  <Boxes
    boxAt={(row, column) => (row === MIDDLE && column === MIDDLE ? <Leaf key={column} /> : box(row, column))}
  />,
  WINDOW,
);
const ourWeight = weights();
const ours = () => act(() => setLeafWeight.current?.(ourWeight()));

const tree = new YogaBoxes();
tree.solve();
const yogaWeight = weights();
function yoga() {
  tree.rows[MIDDLE]?.boxes[MIDDLE]?.setFlex(yogaWeight());
  tree.solve();
}

const times = await medians(
  { [OURS]: () => time(ours), 'yoga-layout': () => time(yoga) },
  { warmUp: 500, counted: 501 },
);
assertSameGeometry(
  'Yoga',
  view.getAllByType('Stack').map(({ rect }) => rect),
  tree.read(),
);
printComparison('Lay out again after one of 10,000 leaves changes its weight', times, 0.1);
await profile('headless-relayout', 3000, ours);
