// No side is told the rows' heights: each has to measure what it mounts.
import { useVirtualizer } from '@tanstack/react-virtual';
import { createRef, useImperativeHandle, useRef } from 'react';
import { LazyForEach, List, ListItem, Surface, Text, type Scroller } from 'react-arkui';
import { VList, type VListHandle } from 'virtua';
import { times, WINDOW } from '../scenes/boxes';
import { shapeOf, Stage } from './stage';

const HEIGHTS = [32, 56, 40, 88, 48, 72, 56];
const MEAN_HEIGHT = 56;
const ITEMS = times(100_000, (index) => ({ label: `Row ${index}`, height: HEIGHTS[index % HEIGHTS.length] }));
const LAST = ITEMS.length - 1;

type Item = (typeof ITEMS)[number];

const scroller = createRef<Scroller>();

function ArkList() {
  return (
    <List ref={scroller} width="100%" height="100%">
      <LazyForEach dataSource={ITEMS}>
        {({ label, height }) => (
          <ListItem>
            <Text id="row" width="100%" height={height} backgroundColor="#f1f3f5">
              {label}
            </Text>
          </ListItem>
        )}
      </LazyForEach>
    </List>
  );
}

function domRow(item: Item | undefined) {
  return (
    <div data-id="row" className="row" style={{ height: item?.height }}>
      {item?.label}
    </div>
  );
}

const virtua = createRef<VListHandle>();

function VirtuaList() {
  return (
    <VList ref={virtua} data={ITEMS} style={{ height: WINDOW.height }}>
      {domRow}
    </VList>
  );
}

const jumpInTanStack = createRef<() => void>();

/** With `direct`, the virtualizer moves the rows itself and React renders only when their range changes. */
function TanStackList({ direct }: { direct: boolean }) {
  const viewport = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: ITEMS.length,
    getScrollElement: () => viewport.current,
    estimateSize: () => MEAN_HEIGHT,
    directDomUpdates: direct,
  });
  useImperativeHandle(jumpInTanStack, () => () => virtualizer.scrollToIndex(LAST, { align: 'end' }), [
    virtualizer,
  ]);
  return (
    <div ref={viewport} className="viewport">
      <div
        ref={direct ? virtualizer.containerRef : undefined}
        className="content"
        style={direct ? undefined : { height: virtualizer.getTotalSize() }}
      >
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            className="slot"
            style={direct ? undefined : { transform: `translateY(${start}px)` }}
          >
            {domRow(ITEMS[index])}
          </div>
        ))}
      </div>
    </div>
  );
}

function rowsInView() {
  return [...document.querySelectorAll('[data-id=row]')]
    .filter((row) => row.checkVisibility({ visibilityProperty: true }))
    .map((row) => ({ ...shapeOf(row), text: row.textContent }))
    .filter(({ y, height }) => y + height > 0 && y < WINDOW.height)
    .sort((a, b) => a.y - b.y);
}

/** The rows fill the viewport without a gap, and the one at the edge is flush with it. */
function shows(edge: 'start' | 'end'): boolean {
  const rows = rowsInView();
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last) return false;
  const bottom = last.y + last.height;
  const filled = rows.reduce((y, row) => (row.y === y ? y + row.height : NaN), first.y) >= WINDOW.height;
  const flush =
    edge === 'start' ? first.y === 0 : bottom === WINDOW.height && last.text === ITEMS[LAST]?.label;
  return first.y <= 0 && filled && flush;
}

globalThis.stage = new Stage({
  css: `
    * { scrollbar-width: none }
    .row { display: flex; align-items: center; background: #f1f3f5 }
    .viewport { height: 100%; overflow-y: auto; contain: strict; overflow-anchor: none }
    .content { position: relative }
    .slot { position: absolute; top: 0; left: 0; width: 100% }`,
  shapes: rowsInView,
  shows,
  sides: {
    'react-arkui': {
      render: () => (
        <Surface>
          <ArkList />
        </Surface>
      ),
      jumpToEnd: () => scroller.current?.scrollToIndex(LAST, false, 'END'),
    },
    virtua: {
      render: () => <VirtuaList />,
      jumpToEnd: () => virtua.current?.scrollToIndex(LAST, { align: 'end' }),
    },
    '@tanstack/react-virtual': {
      render: () => <TanStackList direct={false} />,
      jumpToEnd: () => jumpInTanStack.current?.(),
    },
    '@tanstack/react-virtual, directDomUpdates': {
      render: () => <TanStackList direct />,
      jumpToEnd: () => jumpInTanStack.current?.(),
    },
  },
});
