import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState } from 'react';
import { Column, LazyForEach, List, ListItem, Row, Text, type Scroller, type IDataSource } from 'react-arkui';
import { Action, noise, palette, tint } from '../support';

export default { title: 'Collections/Million rows', tags: ['autodocs'] } satisfies Meta;

const COUNT = 1_000_000;

/** Rows are made up on demand, and never change. */
const ROWS: IDataSource<number> = {
  totalCount: () => COUNT,
  getData: (index) => index + 1,
  registerDataChangeListener: () => undefined,
  unregisterDataChangeListener: () => undefined,
};

const format = (number: number) => number.toLocaleString('en');

/** 50,000,000 vp of rows, which is more than a browser lets an element be tall. */
export const MillionRows: StoryObj = {
  name: 'Million rows',
  render: function Render() {
    const scroller = useRef<Scroller>(null);
    const [first, setFirst] = useState(0);
    return (
      <Column width="100%" height="100%">
        <Row
          width="100%"
          height={56}
          space={6}
          padding={{ left: 16, right: 16 }}
          backgroundColor={palette.canvas}
        >
          <Text id="position" layoutWeight={1} fontWeight="Medium">
            From {format(first + 1)}
          </Text>
          {Object.entries({ First: 0, Middle: COUNT / 2, Last: COUNT - 1 }).map(([label, index]) => (
            <Action key={label} controlSize="SMALL" onClick={() => scroller.current?.scrollToIndex(index)}>
              {label}
            </Action>
          ))}
        </Row>
        <List id="rows" ref={scroller} width="100%" layoutWeight={1} scrollBar="On" onScrollIndex={setFirst}>
          <LazyForEach dataSource={ROWS}>
            {(row) => (
              <ListItem id={`row-${row}`}>
                <Row width="100%" height={50} space={12} padding={{ left: 16, right: 24 }}>
                  <Text width={116}>Row {format(row)}</Text>
                  <Row
                    width={16 + Math.round(noise(row) * 170)}
                    height={12}
                    borderRadius={6}
                    backgroundColor={tint(row)}
                  />
                </Row>
              </ListItem>
            )}
          </LazyForEach>
        </List>
      </Column>
    );
  },
};
