import fc from 'fast-check';
import { LazyForEach, ListItem } from 'react-arkui';
import { cleanup } from 'react-arkui/testing';
import { watchConsole } from '../support/console';
import { mountList, row } from './support';

watchConsole();

/** Set SEED and RUNS to search further. */
const SEARCH = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 25) };
const VIEWPORT = 200;

interface Message {
  readonly id: string;
  readonly height: number;
}

const height = fc.oneof(fc.integer({ min: 10, max: 70 }), fc.constant(260));
const heights = fc.array(height, { maxLength: 30, size: 'max' });
const step = fc.oneof(
  fc.record({ type: fc.constant('scroll' as const), by: fc.integer({ min: -400, max: 400 }) }),
  fc.record({ type: fc.constantFrom('append' as const, 'prepend' as const), heights }),
  fc.record({ type: fc.constant('grow' as const), by: fc.nat(300) }),
);
const setup = fc.record({
  first: heights,
  space: fc.constantFrom(0, 8),
  cachedCount: fc.nat(2),
  steps: fc.array(step, { maxLength: 10, size: 'max' }),
});

test.each([false, true])('a chat keeps to its end, or holds still away from it (lazy: %p)', (lazy) => {
  const property = fc.property(setup, ({ first, space, cachedCount, steps }) => {
    let serial = 0;
    const made = (all: number[]): Message[] => all.map((height) => ({ id: `${serial++}`, height }));
    const one = ({ id, height }: Message) => row(id, height);
    let messages = made([...first, 50]);
    const children = () =>
      lazy ? (
        <LazyForEach dataSource={messages} keyGenerator={({ id }) => id}>
          {one}
        </LazyForEach>
      ) : (
        messages.map(one)
      );
    const list = mountList(children(), { stackFromEnd: true, space, cachedCount });
    /** How far the content's end lies beyond the viewport's. */
    let away = 0;

    for (const each of steps) {
      if (each.type === 'scroll') {
        const length = messages.reduce((sum, { height }) => sum + height + space, -space);
        away = Math.max(0, Math.min(away - each.by, length - VIEWPORT));
        list.scrollBy(each.by);
      } else if (each.type === 'grow') {
        const last = messages.at(-1)!;
        messages = [...messages.slice(0, -1), { ...last, height: last.height + each.by }];
        if (away > 0) away += each.by;
      } else if (each.type === 'append') {
        messages = [...messages, ...made(each.heights)];
        if (away > 0) away = each.heights.reduce((sum, height) => sum + height + space, away);
      } else {
        messages = [...made(each.heights), ...messages];
      }
      list.update(children());

      const tops = new Map(list.getAllByType(ListItem).map(({ id, rect }) => [id, rect.y]));
      let bottom = VIEWPORT + away;
      for (const { id, height } of [...messages].reverse()) {
        if (bottom > 0 && bottom - height < VIEWPORT)
          expect([id, tops.get(id)]).toEqual([id, bottom - height]);
        bottom -= height + space;
      }
    }
    cleanup();
  });
  fc.assert(property, SEARCH);
});
