import fc from 'fast-check';
import { type ReactElement, type ReactNode, type ComponentType } from 'react';
import {
  Button,
  Column,
  CustomLayout,
  Flex,
  Grid,
  GridCol,
  GridItem,
  GridRow,
  RelativeContainer,
  Row,
  Stack,
  Text,
  type CommonProps,
} from 'react-arkui';
import { render } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { framesOf, layout } from '../support/frames';

watchConsole();

const length = fc.constantFrom<number | string>(0, 10, 33.3, 120, 500, '50%', '100%', 'auto', 'matchParent');
const rarely = <Value,>(...values: Value[]) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));

const anyProps = fc.record({
  width: fc.option(length, { nil: undefined, freq: 2 }),
  height: fc.option(length, { nil: undefined, freq: 2 }),
  margin: rarely<number | string>(3, -2, '5%'),
  padding: rarely(4),
  aspectRatio: rarely(0.5, 2),
  layoutWeight: rarely(1, 2),
  flexGrow: rarely(1),
  displayPriority: rarely(2),
  alignSelf: rarely('Stretch', 'Baseline'),
  visibility: rarely('None'),
  position: rarely({ right: 1, top: 2 }),
  offset: rarely({ x: 3 }),
  dir: rarely('Rtl'),
  constraintSize: rarely<object>({ minWidth: 40 }, { maxHeight: 30 }),
}) as fc.Arbitrary<CommonProps>;

type Parent = ComponentType<Omit<CommonProps, 'ref'> & { children?: ReactNode }>;

const PARENTS: Parent[] = [
  Row,
  Column,
  Flex,
  Stack,
  RelativeContainer,
  CustomLayout,
  (props) => <Flex wrap="Wrap" {...props} />,
  ({ children, ...props }) => (
    <Button {...props}>
      <Row>{children}</Row>
    </Button>
  ),
  ({ children, ...props }) => (
    <GridRow {...props}>
      <GridCol span={8}>{children}</GridCol>
    </GridRow>
  ),
  ({ children, ...props }) => (
    <Grid {...props}>
      <GridItem>
        <Column>{children}</Column>
      </GridItem>
    </Grid>
  ),
];

/** A binary tree by levels: the children of node `n` are `2n + 1` and `2n + 2`. */
const NODES = 15;
const anyNode = fc.record({ props: anyProps, words: fc.nat(12) });
type Spec = { props: CommonProps; words: number };

function build(parents: number[], specs: Spec[], n = 0): ReactElement {
  const { props, words } = specs[n]!;
  const Parent = PARENTS[parents[n] ?? -1];
  if (!Parent)
    return (
      <Text id={`n${n}`} {...props}>
        {'moss '.repeat(words)}
      </Text>
    );
  return (
    <Parent id={`n${n}`} {...props}>
      {build(parents, specs, 2 * n + 1)}
      {words > 1 && build(parents, specs, 2 * n + 2)}
    </Parent>
  );
}

test('after any changes, the layout is finite and equals a fresh one', () => {
  const edits = fc.array(fc.record({ at: fc.nat(NODES - 1), spec: anyNode, textOnly: fc.boolean() }), {
    minLength: 4,
    maxLength: 6,
  });
  const parents = fc.array(fc.nat(PARENTS.length - 1), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(
      parents,
      fc.array(anyNode, { minLength: NODES, maxLength: NODES }),
      edits,
      (kinds, initial, changes) => {
        const specs = [...initial];
        const view = render(build(kinds, specs));
        for (const { at, spec, textOnly } of changes) {
          specs[at] = textOnly ? { ...specs[at]!, words: spec.words } : spec;
          view.rerender(build(kinds, specs));
          const frames = framesOf(view);
          expect(Object.values(frames).flat().every(Number.isFinite)).toBe(true);
          expect(frames).toEqual(layout(build(kinds, specs)));
        }
        view.unmount();
      },
    ),
    { seed: 1, numRuns: 200, endOnFailure: true },
  );
});
