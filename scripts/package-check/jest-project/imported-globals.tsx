import { expect } from '@jest/globals';
import { Column } from 'react-arkui';
import 'react-arkui/matchers';
import { render } from 'react-arkui/testing';

const node = render(<Column />).getByType(Column);
expect(node).toHaveRect({ width: 0 });
// @ts-expect-error A rectangle's width is a number.
expect(node).toHaveRect({ width: 'wide' });
