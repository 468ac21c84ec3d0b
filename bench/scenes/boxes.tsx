import type { ReactNode } from 'react';
import { Column, Row, Stack } from 'react-arkui';

export const WINDOW = { width: 1000, height: 800 };
export const ROWS = 100;
export const COLUMNS = 100;
export const ROW_HEIGHT = 8;

export const weightAt = (row: number, column: number): number => 1 + ((row + column) % 3);

export function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function box(row: number, column: number): ReactNode {
  return <Stack key={column} layoutWeight={weightAt(row, column)} height={ROW_HEIGHT} />;
}

/** Rows of boxes that share each row's width by weight. */
export function Boxes({ rows = ROWS, boxAt = box }: { rows?: number; boxAt?: typeof box }) {
  return (
    <Column width="100%">
      {times(rows, (row) => (
        <Row key={row} width="100%">
          {times(COLUMNS, (column) => boxAt(row, column))}
        </Row>
      ))}
    </Column>
  );
}
