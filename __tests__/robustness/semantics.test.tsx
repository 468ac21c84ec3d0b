/** @jest-environment jsdom */
import { Surface } from 'react-arkui';
import * as headless from 'react-arkui/testing';
import { cleanup, getRoles, render, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ACCESS, OWN, type Choices } from './support/catalogue';
import { check, checkAsync, ignoreWarnings } from './support/check';
import { anyHistory, printHistory, type Scene } from './support/edits';
import { build, type Dressing } from './support/trees';

ignoreWarnings();

const CHOICES: Choices = {
  ...ACCESS,
  accessibilityRole: [...ACCESS.accessibilityRole!, 'textbox', 'slider', 'listbox', 'menu'],
  visibility: ['Hidden', 'None'],
  enabled: [false],
};

const FIELD: Choices = { type: ['Password', 'Email'], placeholder: ['Your  name'] };

const DRESSING: Dressing = {
  choices: Object.fromEntries(
    Object.keys(OWN).map((name) => [name, { ...CHOICES, ...(name === 'TextInput' && FIELD) }]),
  ),
  span: ACCESS,
};

const print = (history: readonly Scene[]): string => printHistory(history, DRESSING);

function renderBoth() {
  cleanup();
  headless.cleanup();
  const [page, view] = [render(null), headless.render(null, { reducedMotion: true })];
  const show = ({ tree, window }: Scene): void => {
    const app = build(tree, DRESSING);
    page.rerender(
      <Surface {...window} reducedMotion>
        {app}
      </Surface>,
    );
    headless.act(() => {
      view.resize(window);
      view.rerender(app);
    });
  };
  return { dom: within(page.container), container: page.container, view, show };
}

function tagOf(element: Element): string {
  const { ark = 'Span', id } = element.closest<HTMLElement>('[data-ark], span')!.dataset;
  return `${ark} ${id}`;
}

const tagOfNode = ({ type, id }: headless.TestNode): string => `${type} ${id}`;

/** The value that a query holds against its matcher, for each candidate. */
function seenBy(query: (matcher: (value: string) => boolean) => unknown): string[] {
  const seen: string[] = [];
  // Testing Library leaves a line break in a name, where a browser has a space.
  query((value) => seen.push(value.replace(/\s+/g, ' ')) > 0);
  return seen;
}

const STATES = {
  checkbox: 'checked',
  switch: 'checked',
  radio: 'checked',
  tab: 'selected',
  button: 'pressed',
  link: 'current',
};

test('after any edits, the queries find what Testing Library finds in the painted DOM', () => {
  check(
    anyHistory,
    8,
    (history) => {
      const { dom, container, view, show } = renderBoth();
      history.forEach(show);
      const same = (what: unknown, elements: Element[], nodes: headless.TestNode[]): void =>
        expect([what, nodes.map(tagOfNode)]).toEqual([what, elements.map(tagOf)]);

      const painted = Object.keys((getRoles as any)(container, { hidden: true }));
      for (const role of new Set([...painted, 'button', 'img', 'textbox', 'group']) as Set<any>) {
        if (role === 'generic') continue;
        same(role, dom.queryAllByRole(role), view.queryAllByRole(role));
        same(role, dom.queryAllByRole(role, { hidden: true }), view.queryAllByRole(role, { hidden: true }));
        expect([role, seenBy((name) => view.queryAllByRole(role, { name, hidden: true }))]).toEqual([
          role,
          seenBy((name) => dom.queryAllByRole(role, { name, hidden: true })),
        ]);
      }
      for (const [role, state] of Object.entries(STATES) as [any, string][]) {
        for (const options of [{ [state]: true }, { [state]: false }])
          // Testing Library reads the state of an `input` from the element, whatever ARIA says.
          same(
            [role, options],
            dom.queryAllByRole(role, options).filter(({ tagName }) => tagName !== 'INPUT'),
            view.queryAllByRole(role, options).filter(({ type }) => type !== 'TextInput'),
          );
      }
      for (const text of [/./, 'wet moss', /Tab/, /fern/, 'Your name', '7']) {
        // Testing Library puts what is labelled by another element first.
        expect(view.queryAllByLabel(text).map(tagOfNode).sort()).toEqual(
          dom.queryAllByLabelText(text).map(tagOf).sort(),
        );
        same(text, dom.queryAllByPlaceholderText(text), view.queryAllByPlaceholder(text));
        same(text, dom.queryAllByTestId(text), view.queryAllByTestId(text));
      }
    },
    print,
  );
});

test('Tab and Shift+Tab visit the components in the order of the painted DOM', async () => {
  const user = userEvent.setup({ delay: null });
  await checkAsync(
    anyHistory,
    8,
    async ([scene]) => {
      const { view, show } = renderBoth();
      show(scene!);
      const [inPage, inView] = [[], []] as [unknown[], unknown[]];
      for (let step = 0; step < 10; step++) {
        const shift = step >= 6;
        await user.tab({ shift });
        view.press(shift ? 'Shift+Tab' : 'Tab');
        inPage.push(document.activeElement === document.body ? null : tagOf(document.activeElement!));
        inView.push(view.focused && tagOfNode(view.focused));
      }
      expect(inView).toEqual(inPage);
    },
    print,
  );
}, 60_000);
