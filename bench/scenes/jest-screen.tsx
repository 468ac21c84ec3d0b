// Runs in Jest. jsdom lays nothing out, so the two sides can only be held to the same nodes and text.
import * as testingLibrary from '@testing-library/react';
import { Column, Row, Stack, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';
import { profile } from '../harness/profile';
import { OURS, printComparison } from '../harness/report';
import { medians, time } from '../harness/sample';
import { times } from './boxes';

/** Each has nine nodes, and one more holds them all. */
const ENTRIES = 111;
const NODES = 1000;
const TIMEOUT = 300_000;

function Screen() {
  return (
    <Column width="100%">
      {times(ENTRIES, (index) => (
        <Row key={index} width="100%" height={64} space={8}>
          <Stack width={40} height={40} />
          <Column layoutWeight={1}>
            <Text>{`Contact ${index}`}</Text>
            <Text fontSize={12}>{`Room ${index}`}</Text>
          </Column>
          <Row space={4}>
            <Stack width={24} height={24} />
            <Stack width={24} height={24} />
            <Text>Call</Text>
          </Row>
        </Row>
      ))}
    </Column>
  );
}

/** Class names cost jsdom far less than inline styles would. */
function DomScreen() {
  return (
    <div className="screen">
      {times(ENTRIES, (index) => (
        <div key={index} className="entry">
          <div className="avatar" />
          <div className="lines">
            <div>{`Contact ${index}`}</div>
            <div className="small">{`Room ${index}`}</div>
          </div>
          <div className="actions">
            <div className="icon" />
            <div className="icon" />
            <div>Call</div>
          </div>
        </div>
      ))}
    </div>
  );
}

function ours() {
  const view = render(<Screen />);
  expect(view.getByText('Contact 100').parent?.parent?.rect.y).toBe(6400);
  view.unmount();
}

function theirs() {
  const view = testingLibrary.render(<DomScreen />);
  expect(view.getByText('Contact 100').parentElement?.parentElement?.className).toBe('entry');
  testingLibrary.cleanup();
}

test('both screens have the same nodes and text', () => {
  const view = render(<Screen />);
  const { container } = testingLibrary.render(<DomScreen />);
  expect([view.stats().nodes, container.querySelectorAll('div').length]).toEqual([NODES, NODES]);
  expect(
    view
      .getAllByType(Text)
      .map(({ text }) => text)
      .join(''),
  ).toBe(container.textContent);
});

test(
  'times',
  async () => {
    printComparison(
      'Render a screen of 1,000 nodes, find one by its text, assert on it and clean up',
      await medians(
        { [OURS]: () => time(ours), '@testing-library/react': () => time(theirs) },
        { warmUp: 5, counted: 21 },
      ),
      0.5,
    );
    await profile('jest', 30, ours);
  },
  TIMEOUT,
);
