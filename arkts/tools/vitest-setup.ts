import { afterEach, beforeEach } from 'vitest';
import { keepStoresFresh } from './fresh-stores';

keepStoresFresh(beforeEach, afterEach);
