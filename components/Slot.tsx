import type { ReactElement, ReactNode } from 'react';
import { slot } from '../src/tree/slot';
import { hostType } from './host-component';

const Host = /* @__PURE__ */ hostType<{ name: string; children: ReactNode }>(slot);

/** An element that was passed as a prop. Slots must come before a container's items. */
export function slotFor(name: string, element: ReactNode): ReactElement | null {
  return element === undefined || element === null ? null : <Host name={name}>{element}</Host>;
}
