import type { ReactElement } from 'react';
import { tabBar, tabList } from '../src/kinds/tabs/tab-bar';
import type { BarContent } from '../src/kinds/tabs/tab-pages';
import type { ScrollProps } from './Scroll';
import { PlainTab, styleOf } from './Tab';
import type { ContainerProps } from './common-props';
import { hostType } from './host-component';

interface TabBarProps extends Pick<ContainerProps, 'dir' | 'backgroundColor'> {
  readonly content: BarContent;
  readonly vertical: boolean;
  /** The tabs share the bar equally. */
  readonly fixed: boolean;
  readonly onChoose: (index: number) => void;
}

const Bar = /* @__PURE__ */ hostType<ScrollProps>(tabBar);
const TabList = /* @__PURE__ */ hostType<ContainerProps & { vertical: boolean }>(tabList);

/** The bar of a Tabs. */
export function TabBar({
  content,
  dir,
  vertical,
  fixed,
  backgroundColor,
  onChoose,
}: TabBarProps): ReactElement {
  return (
    <Bar
      dir={dir}
      scrollable={vertical ? 'Vertical' : 'Horizontal'}
      scrollBar="Off"
      backgroundColor={backgroundColor}
    >
      <TabList
        dir={dir}
        vertical={vertical}
        width={fixed || vertical ? '100%' : undefined}
        height={fixed || !vertical ? '100%' : undefined}
      >
        {content.tabs.map(({ id, index, label }) => {
          const View = styleOf(label)?.View ?? PlainTab;
          const host = {
            elementId: id,
            selected: index === content.selected,
            layoutWeight: fixed ? 1 : 0,
            onClick: () => onChoose(index),
          };
          return <View key={id} label={label} host={host} dir={dir} vertical={vertical} fixed={fixed} />;
        })}
      </TabList>
    </Bar>
  );
}
