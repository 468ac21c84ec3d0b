import { createContext, use, useState, type ReactElement, type ReactNode } from 'react';
import { tabContent } from '../src/kinds/tabs/tab-pages';
import type { ContainerProps } from './common-props';
import { hostComponent } from './host-component';
import type { BottomTabBarStyle, SubTabBarStyle } from './tab-bar-styles';

export interface TabContentProps extends Omit<ContainerProps, 'width' | 'height' | 'size'> {
  /** What stands for it in the bar: a label, a picture's URL with a label, a style or an element. Default: nothing. */
  readonly tabBar?:
    ReactNode | { readonly icon?: string; readonly text?: string } | SubTabBarStyle | BottomTabBarStyle;
}

/** The `lazy` prop of the Tabs around a page. */
export const LazyPages = /* @__PURE__ */ createContext(false);

const Host = /* @__PURE__ */ hostComponent<TabContentProps & { onReveal?(): void }>(tabContent);

/** A page of a Tabs. It holds one child, and keeps its state while another page shows. */
export function TabContent(props: TabContentProps): ReactElement {
  const lazy = use(LazyPages);
  const [built, setBuilt] = useState(!lazy);
  if (!built && !lazy) setBuilt(true);
  return built ? (
    <Host {...props} />
  ) : (
    <Host {...props} onReveal={() => setBuilt(true)}>
      {null}
    </Host>
  );
}
