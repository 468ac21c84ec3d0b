import { Stack, Surface } from 'react-arkui';
import { Boxes, COLUMNS, ROW_HEIGHT, ROWS, times, weightAt } from '../scenes/boxes';
import { Stage } from './stage';

/** A colour for each weight, from 1. */
const COLORS = ['#cfe3f7', '#7fb2e5', '#2f7fd1'];

function filledBox(row: number, column: number) {
  const weight = weightAt(row, column);
  return (
    <Stack key={column} layoutWeight={weight} height={ROW_HEIGHT} backgroundColor={COLORS[weight - 1]} />
  );
}

const classedBox = (weight: number, key: number) => <div key={key} className={`weight-${weight}`} />;

/** As an app would write it whose weights and colours come from its data. */
const styledBox = (weight: number, key: number) => (
  <div key={key} className="box" style={{ flex: weight, backgroundColor: COLORS[weight - 1] }} />
);

function CssBoxes({ boxOf }: { boxOf: typeof classedBox }) {
  return times(ROWS, (row) => (
    <div key={row} className="row">
      {times(COLUMNS, (column) => boxOf(weightAt(row, column), column))}
    </div>
  ));
}

const boxRules = COLORS.map(
  (color, index) =>
    `.weight-${index + 1} { flex: ${index + 1}; height: ${ROW_HEIGHT}px; background: ${color} }`,
);

globalThis.stage = new Stage({
  css: `.row { display: flex } .box { height: ${ROW_HEIGHT}px } ${boxRules.join(' ')}`,
  sides: {
    'react-arkui': {
      render: () => (
        <Surface>
          <Boxes boxAt={filledBox} />
        </Surface>
      ),
    },
    'react-dom with CSS flex, in three classes': { render: () => <CssBoxes boxOf={classedBox} /> },
    'react-dom with CSS flex, in inline styles': { render: () => <CssBoxes boxOf={styledBox} /> },
  },
});
