import { motion } from 'motion/react';
import { useImperativeHandle, useState, type ReactNode, type Ref } from 'react';
import { animateTo, Flex, Stack, Surface } from 'react-arkui';
import { flushSync } from 'react-dom';
import { times } from '../scenes/boxes';
import { Stage } from './stage';

const ITEMS = times(500, (index) => index);
const PER_ROW = 25;
const SIZE = 30;
const SECONDS = 2;

/** Every item but the first gets another place. */
const SHUFFLED = ITEMS.map((index) => (index * 127) % ITEMS.length);

const colorOf = (item: number) => ['#cfe3f7', '#7fb2e5', '#2f7fd1'][item % 3];

interface Shuffler {
  shuffle(): void;
}

const shuffler: { current: Shuffler | null } = { current: null };

function useOrder(ref: Ref<Shuffler>, update: (set: () => void) => void): readonly number[] {
  const [order, setOrder] = useState(ITEMS);
  useImperativeHandle(ref, () => ({ shuffle: () => update(() => setOrder(SHUFFLED)) }));
  return order;
}

function Ours(): ReactNode {
  const order = useOrder(shuffler, (set) => animateTo({ duration: 1000 * SECONDS }, set));
  return (
    <Flex wrap="Wrap" width={PER_ROW * SIZE}>
      {order.map((item) => (
        <Stack key={item} width={SIZE} height={SIZE} backgroundColor={colorOf(item)} />
      ))}
    </Flex>
  );
}

function Theirs(): ReactNode {
  const order = useOrder(shuffler, (set) => set());
  return (
    <div className="tiles">
      {order.map((item) => (
        <motion.div
          key={item}
          layout
          transition={{ duration: SECONDS }}
          style={{ backgroundColor: colorOf(item) }}
        />
      ))}
    </div>
  );
}

// As in the handler of a click, whose updates react-dom commits at once.
const change = () => flushSync(() => shuffler.current?.shuffle());

globalThis.stage = new Stage({
  css: `.tiles { display: flex; flex-wrap: wrap; width: ${PER_ROW * SIZE}px } .tiles > * { width: ${SIZE}px; height: ${SIZE}px }`,
  sides: {
    'react-arkui': { render: () => <Surface children={<Ours />} />, change },
    'Motion on react-dom': { render: () => <Theirs />, change },
  },
});
