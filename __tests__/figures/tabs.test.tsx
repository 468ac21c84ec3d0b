import type { ReactElement } from 'react';
import { Row, TabContent, Tabs, type TabsProps } from 'react-arkui';
import { watchConsole } from '../support/console';
import { call, check, set, times, type Step } from './support';

const logged = watchConsole();

/** 720 × 1280, with four pages whose tabs hold a box of 10 × 10, or one that fills the tab. */
function tabs(props: TabsProps = {}, size: number | string = '100%'): ReactElement {
  return (
    <Tabs width={720} height={1280} {...props}>
      {times(4, (at) => (
        <TabContent key={at} id={`${at}`} tabBar={<Row id={`tab${at}`} width={size} height={size} />} />
      ))}
    </Tabs>
  );
}

const change = (index: number, page: number): Step => [call((each) => each.changeIndex(index)), { page }];

check([
  [
    'the bar and the pages',
    tabs(),
    { rect: { tab0: [0, 0, 180, 56], tab3: [540, 0, 180, 56], 0: [0, 56, 720, 1224] }, width: { 1: 0 } },
  ],
  [
    'the bar at the bottom',
    tabs({ barPosition: 'End' }),
    { rect: { tab0: [0, 1224, 180, 56], 0: [0, 0, 720, 1224] } },
  ],
  [
    'the bar on the left',
    tabs({ vertical: true }),
    { rect: { tab1: [0, 320, 56, 320], 0: [56, 0, 664, 1280] } },
  ],
  [
    'the bar on the right',
    tabs({ vertical: true, barPosition: 'End' }),
    { rect: { tab1: [664, 320, 56, 320], 0: [0, 0, 664, 1280] } },
  ],
  ['index', tabs(), { width: { 0: 720 } }, set({ index: 1 }), { width: { 0: 0, 1: 720 } }],
  [
    'fixed tabs follow the width',
    tabs(),
    set({ width: 800 }),
    { rect: { tab1: [200, 0, 200, 56] } },
    set({ width: 400 }),
    { rect: { tab3: [300, 0, 100, 56] } },
  ],
  ['fixed tabs share the bar whatever they hold', tabs({}, 10), { x: { tab0: 85, tab1: 265, tab3: 625 } }],
  ['and down a side', tabs({ vertical: true }, 10), { y: { tab0: 155, tab1: 475, tab3: 1115 } }],
  [
    'scrollable tabs keep their width',
    tabs({ barMode: 'Scrollable' }, 10),
    { x: { tab0: 340, tab1: 350, tab3: 370 } },
  ],
  [
    'and down a side their height',
    tabs({ barMode: 'Scrollable', vertical: true }, 10),
    { y: { tab0: 620, tab1: 630, tab3: 650 } },
  ],
  [
    'a negative size of the bar is dropped',
    tabs({ barWidth: -1, barHeight: -1 }),
    { rect: { tab0: [0, 0, 180, 56] } },
    () => expect(logged.warnings()).toHaveLength(2),
  ],
  [
    'a bar of a size, over the pages',
    tabs({ vertical: true, barWidth: 60, barHeight: 60, barOverlap: true }),
    { rect: { tab0: [0, 610, 60, 15], 0: [0, 0, 720, 1280] } },
  ],
  ['changeIndex', tabs(), change(1, 1), change(3, 3), change(0, 0)],
]);
