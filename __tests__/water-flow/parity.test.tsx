import fc from 'fast-check';
import {
  FlowItem,
  LazyForEach,
  type DataChangeListener,
  type IDataSource,
  type WaterFlowProps,
} from 'react-arkui';
import { act } from 'react-arkui/testing';
import { item, range, setUp } from './support';

interface Card {
  readonly id: number;
  readonly size: number;
}

/** Some cards follow the width of their lane, some have margins, and some have no length. */
function card({ id, size }: Card) {
  if (id % 5 === 0) return <FlowItem key={id} id={`${id}`} width="100%" aspectRatio={100 / (size + 20)} />;
  return <FlowItem key={id} id={`${id}`} width="80%" height={size} margin={{ top: id % 3 }} />;
}

class Cards implements IDataSource<Card> {
  listener: DataChangeListener | undefined;
  constructor(public cards: readonly Card[]) {}
  totalCount = () => this.cards.length;
  getData = (index: number) => this.cards[index] as Card;
  registerDataChangeListener = (listener: DataChangeListener) => void (this.listener = listener);
  unregisterDataChangeListener = () => void (this.listener = undefined);

  edit(type: 'add' | 'delete' | 'change' | 'reload', place: number, made: Card): void {
    const cards = [...this.cards];
    const at = place % Math.max(1, cards.length);
    if (type === 'add') cards.splice(at, 0, made);
    else if (type === 'reload') cards.reverse();
    else if (cards.length === 0) return;
    else cards.splice(at, 1, ...(type === 'change' ? [{ ...made, id: this.getData(at).id }] : []));
    this.cards = cards;
    if (type === 'reload') this.listener?.onDataReloaded();
    else
      this.listener?.[({ add: 'onDataAdd', delete: 'onDataDelete', change: 'onDataChange' } as const)[type]](
        at,
      );
  }
}

const size = fc.oneof(fc.integer({ min: 0, max: 150 }), fc.constantFrom(0, 50, 33.3, 700));
const distance = fc.integer({ min: -1500, max: 3000 });
const step = fc.record({
  type: fc.constantFrom('add', 'delete', 'change', 'reload', 'by', 'index', 'edge', 'drag', 'resize', 'lead'),
  place: fc.nat(100),
  size,
  distance,
  align: fc.constantFrom('START', 'CENTER', 'END'),
});
const flowProps: fc.Arbitrary<WaterFlowProps> = fc.record({
  columnsTemplate: fc.constantFrom('1fr', '1fr 1fr', '1fr 2fr 1fr', 'repeat(auto-fit, 70)'),
  rowsGap: fc.constantFrom(0, 7.5),
  cachedCount: fc.nat(2),
  dir: fc.constantFrom('Ltr', 'Rtl'),
  layoutDirection: fc.constantFrom('Column', 'ColumnReverse'),
  width: fc.constant('100%'),
});

function snapshot({ view, offset }: ReturnType<typeof setUp>) {
  const seen = view
    .queryAllByType('FlowItem')
    .filter(({ rect }) => rect.height > 0 && rect.y < 300 && rect.y + rect.height > 0);
  return { offset: offset().toFixed(2), rects: seen.map(({ id, rect }) => ({ id, ...rect })) };
}

test.each(['an array', 'an IDataSource'])(
  'a WaterFlow over %s shows what one of plain children does',
  (kind) => {
    const sizes = fc.array(size, { maxLength: 80, size: 'max' });
    const steps = fc.array(step, { maxLength: 14, size: 'max' });
    fc.assert(
      fc.property(flowProps, fc.constantFrom(1, 2.5), sizes, steps, (props, density, initial, script) => {
        const data = new Cards(initial.map((each, id) => ({ id, size: each })));
        let lead = 0;
        const childrenOf = (lazy: boolean) => [
          range(lead).map((at) => item(`lead${at}`, 60)),
          lazy ? (
            <LazyForEach
              key="lazy"
              dataSource={kind === 'an array' ? data.cards : data}
              keyGenerator={({ id }) => id}
            >
              {card}
            </LazyForEach>
          ) : (
            data.cards.map(card)
          ),
          item('last', 45),
        ];
        const [eager, lazy] = [false, true].map((each) =>
          setUp({ ...props, children: childrenOf(each) }, { density }),
        ) as [ReturnType<typeof setUp>, ReturnType<typeof setUp>];

        for (const [at, { type, place, ...given }] of script.entries()) {
          if (type === 'lead') lead = place % 3;
          if (type === 'add' || type === 'delete' || type === 'change' || type === 'reload')
            act(() => data.edit(type, place, { id: 100 + at, size: given.size }));
          for (const set of [eager, lazy]) {
            set.update({ children: childrenOf(set === lazy) });
            if (type === 'by') set.scroll((scroller) => scroller.scrollBy(0, given.distance));
            if (type === 'index') set.scroll((scroller) => scroller.scrollToIndex(place, false, given.align));
            if (type === 'edge') set.scroll((scroller) => scroller.scrollEdge(place % 2 ? 'Top' : 'Bottom'));
            if (type === 'drag') set.view.drag(set.flow, { dy: -given.distance });
            if (type === 'resize') set.view.resize({ width: 150 + 2 * place });
          }
          expect(snapshot(lazy)).toEqual(snapshot(eager));
        }
        for (const { view } of [eager, lazy]) view.unmount();
      }),
      { seed: 8, numRuns: 30 },
    );
  },
  60_000,
);

test('an edit of a source and a jump in one handler land as they would apart', () => {
  const cards = range(60).map((id) => ({ id, size: 40 + ((id * 37) % 90) }));
  const edit = fc.tuple(fc.constantFrom('add', 'delete', 'change', 'reload'), fc.nat(59), fc.nat(200));
  fc.assert(
    fc.property(fc.nat(59), edit, fc.nat(58), (from, [type, place, made], to) => {
      const data = new Cards(cards);
      const lazy = setUp({
        children: (
          <LazyForEach dataSource={data} keyGenerator={({ id }) => id}>
            {card}
          </LazyForEach>
        ),
      });
      lazy.scroll((scroller) => scroller.scrollToIndex(from));
      lazy.scroll((scroller) => {
        data.edit(type, place, { id: 101, size: made });
        scroller.scrollToIndex(to);
      });
      const eager = setUp({ children: data.cards.map(card) });
      eager.scroll((scroller) => scroller.scrollToIndex(to));
      expect(snapshot(lazy)).toEqual(snapshot(eager));
      for (const { view } of [eager, lazy]) view.unmount();
    }),
    { seed: 8, numRuns: 40 },
  );
}, 60_000);
