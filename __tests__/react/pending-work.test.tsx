import { startTransition, Suspense, use, useState, type ReactNode } from 'react';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { act } from 'react-arkui/testing';
import { hasOrdinaryWork, hasWork } from '../../host-config/pending-work';
import { reconciler } from '../../host-config/reconciler';

// The one test of a module that is not public: it pins what that module reads of React's private state.
test('the lanes of a root tell whether React has work waiting', async () => {
  const fail = (error: unknown) => {
    throw error;
  };
  const root = reconciler().createContainer(
    {},
    ConcurrentRoot,
    null,
    false,
    null,
    '',
    fail,
    fail,
    fail,
    () => {},
    null,
  );
  const never = new Promise<never>(() => {});
  let set!: (step: string) => void;
  function App(): ReactNode {
    const [step, setStep] = useState('');
    set = setStep;
    return step === 'suspend' ? use(never) : null;
  }
  const seen: Record<string, boolean[]> = {};
  const look = (moment: string) => (seen[moment] = [hasWork(root), hasOrdinaryWork(root)]);

  act(() => reconciler().updateContainer(<Suspense children={<App />} />, root, null, null));
  look('at rest');
  act(() => (set('a'), look('an update')));
  act(() => (startTransition(() => set('b')), look('a transition')));
  await act(async () => startTransition(() => set('suspend')));
  look('suspended');

  expect(seen).toEqual({
    'at rest': [false, false],
    'an update': [true, true],
    'a transition': [true, false],
    suspended: [false, false],
  });
});
