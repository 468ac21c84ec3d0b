import { Column, HorizontalAlign, Text, type ColumnProps } from 'react-arkui';
import 'react-arkui/matchers';
import '@testing-library/jest-dom/vitest';
import { render } from 'react-arkui/testing';
import { expect } from 'vitest';

const props: ColumnProps = { alignItems: HorizontalAlign.Start };
const node = render(
  <Column {...props}>
    <Text>Fern</Text>
  </Column>,
).getByText('Fern');
expect(node).toHaveRect({ width: node.rect.width });
expect(node).not.toHaveValue(true);
expect(document.body).toBeInTheDocument();

// Each entry has real types, and has not fallen back to `any`.
// @ts-expect-error There is no such alignment.
render(<Column alignItems="Sideways" />);
// @ts-expect-error A window's width is a number.
render(<Column />, { width: 'wide' });
// @ts-expect-error A rectangle's width is a number.
expect(node).toHaveRect({ width: 'wide' });
