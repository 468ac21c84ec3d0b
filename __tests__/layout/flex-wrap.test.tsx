import { Column, Flex, type FlexProps } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Box, layout, testFrames } from '../support/frames';

watchConsole();

/** Two lines: `a` and `b`, which is the taller, and then `c`. */
function corners(props: FlexProps): number[] {
  const frames = layout(
    <Flex wrap="Wrap" width={100} {...props}>
      <Box id="a" w={40} h={10} />
      <Box id="b" w={40} h={20} />
      <Box id="c" w={40} h={10} />
    </Flex>,
  );
  return Object.values(frames).flatMap(([x, y]) => [x, y]);
}

test.each<[FlexProps, number[]]>([
  [{}, [0, 0, 40, 0, 0, 20]],
  [{ space: { main: 20, cross: 5 } }, [0, 0, 60, 0, 0, 25]],
  [{ space: { main: 21 } }, [0, 0, 0, 10, 0, 30]],
  [{ justifyContent: 'Center' }, [10, 0, 50, 0, 30, 20]],
  [{ justifyContent: 'SpaceAround', space: { main: 8 } }, [3, 0, 57, 0, 30, 20]],
  [{ justifyContent: 'End', width: 30 }, [-10, 0, -10, 10, -10, 30]],
  [{ alignItems: 'End' }, [0, 10, 40, 0, 0, 20]],
  [{ alignItems: 'Baseline' }, [0, 0, 40, 0, 0, 20]],
  [{ height: 100, alignContent: 'SpaceBetween' }, [0, 0, 40, 0, 0, 90]],
  [{ height: 20, alignContent: 'End' }, [0, 0, 40, 0, 0, 20]],
  [{ wrap: 'WrapReverse' }, [60, 0, 20, 0, 60, 20]],
  [{ wrap: 'WrapReverse', direction: 'RowReverse' }, [0, 0, 40, 0, 0, 20]],
  [{ direction: 'Column', height: 30 }, [0, 0, 0, 10, 40, 0]],
])('%j puts the corners at %j', (props, expected) => expect(corners(props)).toEqual(expected));

testFrames([
  [
    'it fills its main axis and outgrows its parent',
    <Column height={5}>
      <Flex id="flex" wrap="Wrap">
        <Box w={10} h={30} />
      </Flex>
    </Column>,
    { flex: [0, 0, 360, 30] },
  ],
  [
    'two halves fit on one line',
    <Flex wrap="Wrap" width={333.3}>
      <Box w="50%" h={5} />
      <Box id="a" w="50%" h={5} />
    </Flex>,
    { a: [167, 0, 166, 5] },
  ],
  [
    'Stretch goes to the line',
    <Flex wrap="Wrap" height={99} alignItems="Stretch">
      <Box id="a" w={10} h={5} />
      <Box w={10} h={30} />
    </Flex>,
    { a: [0, 0, 10, 30] },
  ],
  [
    'growth is per line, less one space',
    <Flex wrap="Wrap" width={100} space={{ main: 10 }}>
      <Box id="a" w={60} h={5} flexGrow={1} />
      <Box id="b" w={60} h={5} />
    </Flex>,
    { a: [0, 0, 90, 5], b: [0, 5, 60, 5] },
  ],
  [
    'weights, bases and alignSelf do nothing',
    <Flex wrap="Wrap">
      <Box id="a" w={10} h={5} layoutWeight={1} flexBasis={50} alignSelf="End" />
      <Box w={10} h={30} />
    </Flex>,
    { a: [0, 0, 10, 5] },
  ],
]);
