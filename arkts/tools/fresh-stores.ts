import { cleanup } from '../../testing/act';
import { beginTest, endTest } from '../runtime/storage/undo';

type Hook = (callback: () => void) => void;

/** Undoes, after each test, what it did to AppStorage and the other stores. */
export function keepStoresFresh(before: Hook, after: Hook): void {
  before(beginTest);
  after(() => {
    try {
      // A page may write to a store as it disappears.
      cleanup();
    } finally {
      endTest();
    }
  });
}
