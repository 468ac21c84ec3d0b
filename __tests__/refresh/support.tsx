import { useState, type ReactElement } from 'react';
import { List, ListItem, Refresh, type ListProps, type RefreshProps } from 'react-arkui';
import { act, render, type RenderOptions } from 'react-arkui/testing';

export const range = (count: number) => Array.from({ length: count }, (_, index) => index);

/** A List that fills its room with rows of 100, whose ids are r0, r1 and so on. */
export function rows(count = 20, props?: ListProps): ReactElement {
  return (
    <List id="content" width="100%" height="100%" {...props}>
      {range(count).map((index) => (
        <ListItem key={index} id={`r${index}`} width="100%" height={100} />
      ))}
    </List>
  );
}

/** A Refresh in a window of 360 × 500, whose app keeps `refreshing`. The content follows half of a pull. */
export function setUp(props: RefreshProps = {}, options?: RenderOptions) {
  const log: unknown[] = [];
  let set: (refreshing: boolean) => void;
  function App() {
    const [refreshing, setRefreshing] = useState(false);
    set = setRefreshing;
    return (
      <Refresh
        id="refresh"
        refreshing={refreshing}
        pullDownRatio={0.5}
        onChange={setRefreshing}
        onRefreshing={() => log.push('onRefreshing')}
        onStateChange={(state) => log.push(state)}
        {...props}
      >
        {props.children ?? rows()}
      </Refresh>
    );
  }
  const view = render(<App />, { height: 500, ...options });
  return {
    view,
    /** Takes the events so far. */
    events: () => log.splice(0),
    top: (id = 'content') => view.getById(id).rect.y,
    setRefreshing: (refreshing: boolean) => act(() => set(refreshing)),
    /** Puts a finger down and moves it. It stays down. */
    pull(dy: number) {
      const finger = view.pointerDown(view.getById('refresh'));
      finger.moveBy({ dy });
      return finger;
    },
  };
}
