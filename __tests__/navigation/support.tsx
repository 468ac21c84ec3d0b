import type { ReactElement } from 'react';
import {
  Button,
  NavDestination,
  Navigation,
  NavPathStack,
  Row,
  type NavDestinationProps,
  type NavigationProps,
} from 'react-arkui';
import 'react-arkui/matchers';
import { act, render, type RenderOptions } from 'react-arkui/testing';
import { watchConsole } from '../support/console';

export const logged = watchConsole();

export interface Options extends NavigationProps {
  /** More props for each page. */
  readonly page?: (name: string, param: unknown) => NavDestinationProps;
}

/** Its own content has the id `home`, and each page its name. */
export function App({ page, ...props }: Options): ReactElement {
  return (
    <Navigation
      navDestination={(name, param) => <NavDestination id={name} title={name} {...page?.(name, param)} />}
      {...props}
    >
      <Row id="home" width="100%" height="100%">
        <Button id="opener" onClick={() => props.stack?.pushPath({ name: 'A' })}>
          Open
        </Button>
      </Row>
    </Navigation>
  );
}

export function mount(options: Options = {}, window?: RenderOptions) {
  const stack = options.stack ?? new NavPathStack();
  const view = render(<App {...options} stack={stack} />, window);
  /** Changes the stack, and waits for the transition. */
  function go(change: (stack: NavPathStack) => unknown): void {
    act(() => void change(stack));
    view.settle();
  }
  const push = (...names: string[]): void => names.forEach((name) => go(() => stack.pushPath({ name })));
  /** The ids of the pages that have a place. */
  const shown = () =>
    view
      .queryAllById(/^(home|[A-Z])$/)
      .filter(({ rect }) => rect.width > 0)
      .map(({ id }) => id);
  return Object.assign(view, { stack, go, push, shown });
}
