import { createRef, type ReactElement, type ReactNode } from 'react';
import { Column, TabContent, Tabs, type TabsController, type TabsProps } from 'react-arkui';
import { render, type RenderOptions, type TestNode, type View } from 'react-arkui/testing';

/** A page whose label and id are both its name. */
export function page(name: string): ReactElement {
  return <TabContent key={name} id={name} tabBar={name} />;
}

/** A page for each letter. */
export function pages(names: string): ReactElement[] {
  return Array.from(names, page);
}

/** Where each page that is laid out starts, by its id. */
export function places(view: View, axis: 'x' | 'y' = 'x'): Record<string, number> {
  const laid = view.queryAllByType('TabContent').filter(({ rect }) => rect.width > 0);
  return Object.fromEntries(laid.map(({ id, rect }) => [id, rect[axis]]));
}

/** The tab that holds a label. */
export function tabOf(view: View, label: string): TestNode {
  return view.getByText(label).parent as TestNode;
}

/** The labels, in the order of the bar. */
export function labels(view: View): string {
  return view
    .queryAllByText(/^[A-Z]$/)
    .sort((a, b) => a.rect.x - b.rect.x)
    .map(({ text }) => text)
    .join('');
}

/** Renders Tabs that fill a window of 360 × 600, with the pages A, B and C unless they are given others. */
export function setUp(initial: TabsProps = {}, options?: RenderOptions) {
  const ref = createRef<TabsController>();
  const onChange = jest.fn<undefined, [number]>();
  const element = (props: TabsProps): ReactNode => (
    <Column width="100%" height="100%" alignItems="Start" dir="Ltr">
      <Tabs id="tabs" ref={ref} onChange={onChange} {...props}>
        {props.children ?? pages('ABC')}
      </Tabs>
    </Column>
  );
  const view = render(element(initial), { height: 600, ...options });
  return {
    view,
    tabs: view.getById('tabs'),
    controller: ref.current as TabsController,
    changes: () => onChange.mock.calls.map(([index]) => index),
    update: (props: TabsProps) => view.rerender(element({ ...initial, ...props })),
    choose(label: string) {
      view.click(view.getByText(label));
      view.settle();
    },
  };
}
