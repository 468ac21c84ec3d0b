import { solveWrapper } from '../layout/overlay';
import { defineKind } from '../tree/kind';
import { row } from './flex/linear';

/* The inner parts of controls. A name with a dot keeps them out of snapshots. */

export const part = defineKind({ ...row, name: 'Control.Part' });

export const partButton = defineKind({
  name: 'Control.Button',
  props: {},
  button: true,
  solve: (node, box) => solveWrapper(node, box),
});
