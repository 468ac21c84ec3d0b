import { renderToString } from 'react-dom/server';
import { Surface } from 'react-arkui';
import { watchConsole } from '../support/console';
import { Throws } from '../support/react';

watchConsole();

test('on a server a Surface holds its room, and does not run the app', () => {
  const html = renderToString(
    <Surface width={200}>
      <Throws message="ran" />
    </Surface>,
  );
  expect(html).toBe('<div style="width:200px;height:100%"></div>');
});
