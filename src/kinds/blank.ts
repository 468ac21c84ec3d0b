import { defineKind } from '../tree/kind';
import { layoutProp, paintProp } from '../tree/schema';
import { color } from '../values/color';
import { absoluteLength } from '../values/length';

/** Empty room. The Row, Column or Flex around it works out its size. */
export const blank = defineKind({
  name: 'Blank',
  props: { min: layoutProp(absoluteLength, 0), color: paintProp(color) },
  accepts: [],
  account: {
    imposed: ({ label }, along) =>
      along
        ? `a Blank takes the free room in ${label}, or else its min`
        : `a Blank is stretched across ${label}`,
  },
  look: (node) => ({ backgroundColor: node.attrs.color }),
});
