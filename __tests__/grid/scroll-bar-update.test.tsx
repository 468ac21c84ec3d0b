/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { Grid, Surface, type GridProps } from 'react-arkui';
import { cells } from '../list/support';

test.each<[string, GridProps['onScrollBarUpdate'], string, string]>([
  ['the content, without it', undefined, '0px', '100px'],
  ['the figures that it returns', () => ({ totalOffset: 300, totalLength: 800 }), '75px', '50px'],
  [
    'the content, if it returns nonsense',
    () => ({ totalOffset: NaN, totalLength: 'far' }) as any,
    '0px',
    '100px',
  ],
])('onScrollBarUpdate: the thumb follows %s', (_, onScrollBarUpdate, top, height) => {
  const { container } = render(
    <Surface width={300} height={200} density={1}>
      <Grid columnsTemplate="1fr" scrollBar="On" onScrollBarUpdate={onScrollBarUpdate}>
        {cells(8)}
      </Grid>
    </Surface>,
  );
  expect(container.querySelector<HTMLElement>('[data-part="scroll-bar"]')?.style).toMatchObject({
    top,
    height,
  });
});
