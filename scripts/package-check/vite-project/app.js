// No JSX, so that the server can import it as it is.
import { createElement as h, useState } from 'react';
import { Column, Surface, Text } from 'react-arkui';

export function App() {
  const [count, setCount] = useState(0);
  const label = h(Text, { id: 'label', onClick: () => setCount(count + 1) }, `Clicked ${count} times`);
  return h(Surface, { width: 360, height: 200 }, h(Column, { padding: 20 }, label));
}
