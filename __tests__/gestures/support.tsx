import type { GestureEvent, StackProps } from 'react-arkui';
import { render, type RenderOptions, type TestNode, type View } from 'react-arkui/testing';
import { Box } from '../support/frames';

export interface Log {
  /** A handler that notes a name, followed by the values of these fields of its event. */
  (name: string, ...fields: readonly (keyof GestureEvent)[]): (event?: object) => void;
  /** Takes what has been noted so far. */
  take(): string[];
}

export function createLog(): Log {
  const lines: string[] = [];
  const shown = (value: unknown): unknown => (typeof value === 'number' ? +value.toFixed(3) : value);
  const log =
    (name: string, ...fields: readonly string[]) =>
    (event: object = {}): void =>
      void lines.push([name, ...fields.map((field) => shown(Reflect.get(event, field)))].join(' '));
  return Object.assign(log, { take: () => lines.splice(0) });
}

interface Phases<Self> {
  onActionStart(handler: () => void): Self;
  onActionUpdate(handler: () => void): Self;
  onActionEnd(handler: () => void): Self;
  onActionCancel(handler: () => void): Self;
}

/** Notes every phase of a gesture. */
export function traced<Self extends Phases<Self>>(
  gesture: Self,
  log: Log,
  ...fields: (keyof GestureEvent)[]
): Self {
  return gesture
    .onActionStart(log('start', ...fields))
    .onActionUpdate(log('update', ...fields))
    .onActionEnd(log('end', ...fields))
    .onActionCancel(log('cancel'));
}

/** A square of 200 vp in the window's corner. */
export function Pad(props: StackProps) {
  return <Box id="pad" w={200} h={200} position={{ x: 0, y: 0 }} {...props} />;
}

export function showPad(props: StackProps, options?: RenderOptions): { view: View; pad: TestNode } {
  const view = render(<Pad {...props} />, options);
  return { view, pad: view.getById('pad') };
}
