import { StrictMode } from 'react';
import { Surface } from 'react-arkui';
import { createRoot } from 'react-dom/client';
import Counter from './Counter.ets';

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Surface width={360} height={200}>
      <Counter />
    </Surface>
  </StrictMode>,
);
