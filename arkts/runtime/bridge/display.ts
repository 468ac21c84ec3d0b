// The table's entries for the components that only show something.
import { isRecord } from '../../../src/values/parser';
import { fields, font, type Convert } from './converters';
import type { Props } from './props';
import type { Entry } from './table';

/** A constructor's options, of which one goes by another name in JSX. */
function renaming(from: string, to: string): Entry['args'] {
  return (options) => {
    const { [from]: value, ...others } = isRecord(options) ? options : ({} as Props);
    return value === undefined ? others : { [to]: value, ...others };
  };
}

/** A shape takes its numbers as strings too. */
const numeric: Convert = (value) => (typeof value === 'string' ? Number(value) : value);

const shape: Entry = {
  values: {
    ...{ fillOpacity: numeric, strokeMiterLimit: numeric, strokeOpacity: numeric },
    ...{ strokeLineCap: 'LineCapStyle', strokeLineJoin: 'LineJoinStyle' },
  },
};

export const DISPLAY: Readonly<Record<string, Entry>> = {
  ...{
    Circle: shape,
    Ellipse: shape,
    Line: shape,
    Path: shape,
    Polygon: shape,
    Polyline: shape,
    Rect: shape,
  },
  Badge: { args: renaming('position', 'badgePosition'), values: { badgePosition: 'BadgePosition' } },
  Progress: {
    args: renaming('style', 'type'),
    values: {
      type: 'ProgressType',
      style: fields({ status: 'ProgressStatus', font }),
    },
  },
};
