import { LazyForEach, List, ListItem, ListItemGroup, type ListProps } from 'react-arkui';
import { render, type View } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

watchConsole();

/** A List cannot know whether a lazy child is an item or a group until it has built it. */
function mixed(kinds: ('item' | 'group')[], props: ListProps): { view: View; builds: () => number } {
  let builds = 0;
  const view = render(
    <List id="list" width={100} height={100} {...props}>
      <LazyForEach dataSource={kinds}>
        {(kind, index) => {
          if (++builds > 100) throw new Error('The List keeps building its items.');
          const item = <ListItem id={`n${index}`} width={10} height={60} />;
          return kind === 'item' ? item : <ListItemGroup>{item}</ListItemGroup>;
        }}
      </LazyForEach>
    </List>,
  );
  return { view, builds: () => builds };
}

test('a group that ends a short line of items is built once, and kept while that line is', () => {
  const { view, builds } = mixed(['item', 'item', 'item', 'group', 'group'], { lanes: 2, cachedCount: 0 });
  view.wheel(view.getById('list'), { dy: 5 });
  expect([view.getById('n2').rect.y, builds()]).toEqual([55, 4]);
});

test('an item that is needed only to learn that it is not comes to rest', () => {
  const { view } = mixed(['group', 'item', 'group', 'item'], { initialIndex: 2, lanes: 2 });
  expect(view.getById('n2').rect.y).toBe(0);
});
