import { keepStoresFresh } from './fresh-stores';

// With `injectGlobals: false` there are no hooks to be had here.
if (typeof beforeEach === 'function') keepStoresFresh(beforeEach, afterEach);
