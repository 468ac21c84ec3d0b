import type { ReactNode } from 'react';
import { tabContent } from '../src/kinds/tabs/tab-pages';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';

export interface TabContentProps extends Omit<ContainerProps, 'width' | 'height' | 'size'> {
  /** What stands for it in the bar: a label, or an element. Default: nothing. */
  readonly tabBar?: ReactNode;
}

/** A page of a Tabs. It holds one child, and keeps its state while another page shows. */
export const TabContent = /* @__PURE__ */ hostComponent<TabContentProps>(tabContent);
