import type { ListProps } from 'react-arkui';
import { mountList, range, rows, type Scene } from './support';

function gaps(list: Scene<ListProps>): number[] {
  return range(4, 1).map((id) => list.rect(id + 1).y - list.rect(id).y - 50);
}

test.each<[ListProps, number]>([
  [{}, 20],
  [{ space: 8 }, 8],
  [{ edgeEffect: 'None' }, 0],
  [{ lanes: 2 }, 0],
])('with %j the gap at rest is %i', (props, gap) => {
  const list = mountList(rows(9), { chainAnimation: true, ...props });
  expect(list.rect(props.lanes ? 2 : 1).y).toBe(50 + gap);
});

describe('under a finger', () => {
  function pull(reducedMotion = false): Scene<ListProps> {
    const list = mountList(rows(30), { chainAnimation: true, height: 400 }, { reducedMotion });
    list.pointerDown(list.getById('3')).moveBy({ dy: -100 });
    return list;
  }

  test('the item leads: gaps close ahead of it and open behind it, within 0.75 and 2 times the space', () => {
    const list = pull();
    expect([list.rect(3).y, gaps(list)]).toEqual([110, [15, 15, 40, 40]]);
  });

  test('the others catch up', () => {
    const list = pull();
    list.settle();
    expect([list.rect(3).y, gaps(list)]).toEqual([110, [20, 20, 20, 20]]);
  });

  test('nothing lags where the user prefers reduced motion', () => {
    expect(gaps(pull(true))).toEqual([20, 20, 20, 20]);
  });
});

test('a Scroller moves the items as one', () => {
  const list = mountList(rows(30), { chainAnimation: true, height: 400 });
  list.scrollBy(100);
  expect(gaps(list)).toEqual([20, 20, 20, 20]);
});
