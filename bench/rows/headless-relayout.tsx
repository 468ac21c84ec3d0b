import { createRef, useImperativeHandle, useState, type Dispatch, type SetStateAction } from 'react';
import { Stack, type CommonProps } from 'react-arkui';
import { act, render } from 'react-arkui/testing';
import { assertSameGeometry } from '../harness/geometry';
import { profile } from '../harness/profile';
import { OURS, printComparison, printFigure, verdict } from '../harness/report';
import { medians, time } from '../harness/sample';
import { box, Boxes, ROW_HEIGHT, weightAt, WINDOW } from '../scenes/boxes';
import { YogaBoxes } from '../scenes/yoga-boxes';

const TARGET = 0.1;

/** The row and the column of the leaf that changes. */
const MIDDLE = 50;

/** Every weight differs from the one before it, and moves every box of the row. */
function weights(): () => number {
  let count = 0;
  return () => 10 + (count++ % 20);
}

const setLeafProps = createRef<Dispatch<SetStateAction<CommonProps>>>();

function Leaf() {
  const [props, setProps] = useState<CommonProps>({ layoutWeight: weightAt(MIDDLE, MIDDLE), zIndex: 0 });
  useImperativeHandle(setLeafProps, () => setProps, []);
  return <Stack layoutWeight={props.layoutWeight} zIndex={props.zIndex} height={ROW_HEIGHT} />;
}

const view = render(
  <Boxes
    boxAt={(row, column) => (row === MIDDLE && column === MIDDLE ? <Leaf key={column} /> : box(row, column))}
  />,
  WINDOW,
);
const change = (props: CommonProps) => act(() => setLeafProps.current?.((last) => ({ ...last, ...props })));
const [ourWeight, level] = [weights(), weights()];
const ours = () => change({ layoutWeight: ourWeight() });

const tree = new YogaBoxes();
tree.solve();
const yogaWeight = weights();
function yoga() {
  tree.rows[MIDDLE]?.boxes[MIDDLE]?.setFlex(yogaWeight());
  tree.solve();
}

const ROUNDS = { warmUp: 500, counted: 1001 };
const times = await medians({ [OURS]: () => time(ours), 'yoga-layout': () => time(yoga) }, ROUNDS);
assertSameGeometry(
  'Yoga',
  view.getAllByType('Stack').map(({ rect }) => rect),
  tree.read(),
);
printComparison('Lay out again after one of 10,000 leaves changes its weight, React included', times, TARGET);

// A change that needs no layout costs what React takes to reach the leaf and to commit.
const { update, peer } = await medians(
  { update: () => time(() => change({ zIndex: level() })), peer: () => time(yoga) },
  ROUNDS,
);
const layoutAlone = times[OURS] / times['yoga-layout'] - update / peer;
printFigure('ratio of an update that needs no layout', (update / peer).toFixed(3));
printFigure('ratio of the layout alone, by difference', layoutAlone.toFixed(3), verdict(layoutAlone, TARGET));
await profile('headless-relayout', 3000, ours);
