import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Grid, GridItem, Text, type GridLayoutOptions } from 'react-arkui';
import { palette, tint } from '../support';
import { calculate, CLEARED } from './calculate';

export default {
  title: 'Layout/Calculator',
  tags: ['autodocs'],
  parameters: { surface: { height: 560 } },
} satisfies Meta;

type Cell = readonly [row: number, column: number, rows: number, columns: number];

const DISPLAY: Cell = [0, 0, 1, 4];

const KEYS: readonly (readonly [string, Cell])[] = [
  ...[...'C÷×−789+456'].map(
    (key, at) => [key, [1 + Math.floor(at / 4), at % 4, key === '+' ? 2 : 1, 1]] as const,
  ),
  ...[...'123'].map((key, at) => [key, [4, at, 1, 1]] as const),
  ['=', [4, 3, 2, 1]],
  ['0', [5, 0, 1, 2]],
  ['.', [5, 2, 1, 1]],
];

const BY_INDEX: GridLayoutOptions = {
  regularSize: [1, 1],
  onGetRectByIndex: (index) => KEYS[index - 1]?.[1] ?? DISPLAY,
};

function linesOf([row, column, rows, columns]: Cell) {
  return { rowStart: row, rowEnd: row + rows - 1, columnStart: column, columnEnd: column + columns - 1 };
}

function colorsOf(key: string) {
  if (key === '=') return { backgroundColor: palette.accent, fontColor: palette.paper };
  if (/[\d.]/.test(key)) return { backgroundColor: palette.paper, fontColor: palette.ink };
  return { backgroundColor: tint(0), fontColor: palette.accent };
}

function Calculator({ spans }: { readonly spans: 'options' | 'props' }) {
  const [state, setState] = useState(CLEARED);
  const place = (cell: Cell) => (spans === 'props' ? linesOf(cell) : {});
  return (
    <Grid
      columnsTemplate="1fr 1fr 1fr 1fr"
      rowsTemplate="2fr 1fr 1fr 1fr 1fr 1fr"
      columnsGap={10}
      rowsGap={12}
      padding={16}
      backgroundColor={palette.canvas}
      layoutOptions={spans === 'options' ? BY_INDEX : undefined}
    >
      <GridItem {...place(DISPLAY)}>
        <Text
          id="display"
          width="100%"
          height="100%"
          padding={8}
          fontSize={48}
          textAlign="End"
          align="Bottom"
          maxLines={1}
        >
          {state.display}
        </Text>
      </GridItem>
      {KEYS.map(([key, cell]) => (
        <GridItem key={key} {...place(cell)}>
          <Button
            type="Normal"
            width="100%"
            height="100%"
            borderRadius={16}
            fontSize={24}
            {...colorsOf(key)}
            onClick={() => setState(calculate(state, key))}
          >
            {key}
          </Button>
        </GridItem>
      ))}
    </Grid>
  );
}

/** `layoutOptions.onGetRectByIndex` gives each key its cells. */
export const SpansByIndex: StoryObj = { render: () => <Calculator spans="options" /> };

/** Each GridItem names its own first and last row and column. */
export const SpansByProps: StoryObj = { render: () => <Calculator spans="props" /> };
