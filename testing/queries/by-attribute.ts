import type { Node } from '../../src/tree/node';
import { matches, normalised, printMatcher, type Matcher } from './match';
import { textIn } from './names';
import type { Search } from './search';
import { attributeOf, Sketchbook, type Sketch } from './sketch';

/** A search by texts that the painted elements have. */
function byTexts(
  noun: string,
  textsOf: (element: Sketch, book: Sketchbook) => (string | undefined)[],
): Search<Matcher> {
  function entries(scope: Node): { readonly node: Node; readonly text: string }[] {
    const book = new Sketchbook(scope.root.page);
    return book
      .inside(scope)
      .flatMap((element) =>
        textsOf(element, book).flatMap((text) =>
          text === undefined ? [] : { node: element.node, text: normalised(text) },
        ),
      );
  }
  return {
    find: (scope, matcher) =>
      entries(scope).flatMap(({ node, text }) => (matches(text, matcher) ? node : [])),
    wanted: (matcher) => `${noun} ${printMatcher(matcher)}`,
    offers: {
      heading: `Every ${noun}`,
      list: (scope) => entries(scope).map(({ node, text }) => `${JSON.stringify(text)} ${node.label}`),
    },
  };
}

export const BY_LABEL = byTexts('label', (element, book) => {
  const label = book.labelOf(element);
  return [attributeOf(element, 'aria-label'), label && textIn(label)];
});

export const BY_PLACEHOLDER = byTexts('placeholder', (element) => [attributeOf(element, 'placeholder')]);

export const BY_TEST_ID = byTexts('data-testid', (element) => [attributeOf(element, 'data-testid')]);
