import 'react-arkui/matchers';
import { watchConsole } from '../support/console';
import { page } from './support/ets';

watchConsole();

test('shapes, progress and a badge take a device’s values', () => {
  const view = page(
    '',
    `Circle({ width: 20, height: 20 }).fill(Color.Red).fillOpacity('0.5').clip(new Rect({ width: 10 })).id('circle')
     Line().endPoint([30, 10]).stroke(Color.Blue).strokeLineCap(LineCapStyle.Round).id('line')
     Progress({ value: 5, total: 10, style: ProgressStyle.Ring }).style({ status: ProgressStatus.PROGRESSING }).value(7)
     Badge({ count: 2, position: BadgePosition.Left, style: { badgeSize: 20 } }) { Row().width(72).height(20) }`,
  );
  expect(view.getById('line')).toHaveRect({ y: 20, width: 30, height: 10 });
  expect(view.getByRole('progressbar')).toHaveRect({ width: 72, height: 72 });
  expect(view.getByRole('progressbar')).toHaveValue(7);
  expect(view.getByText('2')).toHaveRect({ x: 0, y: 102, width: 20 });
});
