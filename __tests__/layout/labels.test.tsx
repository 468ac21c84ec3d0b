import fc from 'fast-check';
import { Span, Text } from 'react-arkui';
import { render } from 'react-arkui/testing';

const characters = fc.constantFrom(...'aVTo.,-1é中 \n\t');

test('a short string is laid out as the line breaker would', () => {
  fc.assert(
    fc.property(
      fc.string({ unit: characters, minLength: 1, maxLength: 12 }),
      fc.record({
        letterSpacing: fc.constantFrom(0, 2, -3),
        padding: fc.constantFrom(0, 4),
        maxLines: fc.constantFrom(1, 2, undefined),
      }),
      fc.integer({ min: 1, max: 120 }),
      (text, props, width) => {
        // Two runs never take the short cut for labels.
        const [label, runs] = [text, [<Span key="none" />, text]].map((children) => {
          const view = render(<Text {...props}>{children}</Text>, { width, density: 1.5 });
          const { rect, lines } = view.getByType(Text);
          view.unmount();
          return { rect, lines };
        });
        expect(label).toEqual(runs);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
