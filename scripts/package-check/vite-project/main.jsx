import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App } from './app.js';

const container = document.querySelector('main');
globalThis.serverFrame = container.firstElementChild;
hydrateRoot(
  container,
  <StrictMode>
    <App />
  </StrictMode>,
);
