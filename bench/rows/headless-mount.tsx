import { render } from 'react-arkui/testing';
import { assertSameGeometry } from '../harness/geometry';
import { profile } from '../harness/profile';
import { OURS, printComparison } from '../harness/report';
import { medians, time } from '../harness/sample';
import { Boxes, WINDOW } from '../scenes/boxes';
import { YogaBoxes } from '../scenes/yoga-boxes';

const ours = () => render(<Boxes />, WINDOW).unmount();

function yoga() {
  const tree = new YogaBoxes();
  tree.solve();
  const shapes = tree.read();
  tree.free();
  return shapes;
}

const view = render(<Boxes />, WINDOW);
assertSameGeometry(
  'Yoga',
  view.getAllByType('Stack').map(({ rect }) => rect),
  yoga(),
);
view.unmount();

printComparison(
  'Render, lay out and unmount 100 rows of 100 weighted boxes',
  await medians({ [OURS]: () => time(ours), 'yoga-layout': () => time(yoga) }, { warmUp: 5, counted: 21 }),
  0.8,
);
await profile('headless-mount', 20, ours);
