import { RUNS } from '../../src/input/key-codes';
import { inert, withGaps } from '../runtime/missing';

const codes = RUNS.flatMap(([first, run]) =>
  run.split(' ').map((key, index) => [`KEYCODE_${key.replace(/=.*/, '')}`, first + index] as const),
);

/** Of `@ohos.multimodalInput.keyCode`. A key that no keyboard here can send equals no event's code. */
export const KeyCode = withGaps({ KEYCODE_UNKNOWN: -1, ...Object.fromEntries(codes) }, (name) =>
  inert(`KeyCode.${name}`),
);
