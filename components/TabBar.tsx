import type { ReactElement, ReactNode } from 'react';
import { tab, tabBar, tabList } from '../src/kinds/tabs/tab-bar';
import type { BarContent } from '../src/kinds/tabs/tab-pages';
import { THEME } from '../src/values/theme';
import type { ScrollProps } from './Scroll';
import { Text } from './Text';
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
const Tab = /* @__PURE__ */ hostType<
  ContainerProps & { elementId: string; selected: boolean; underlined: boolean }
>(tab);

const LABEL_PADDING = { left: 16, right: 16 };
const UPRIGHT_LABEL_PADDING = { top: 16, bottom: 16 };

function Label({ children, selected }: { children: ReactNode; selected: boolean }): ReactElement {
  return (
    <Text
      fontColor={selected ? THEME.accentText : THEME.secondaryText}
      fontWeight="Medium"
      maxLines={1}
      textOverflow={{ overflow: 'Ellipsis' }}
    >
      {children}
    </Text>
  );
}

/** The bar of a Tabs. */
export function TabBar({
  content,
  dir,
  vertical,
  fixed,
  backgroundColor,
  onChoose,
}: TabBarProps): ReactElement {
  const padding = fixed ? undefined : vertical ? UPRIGHT_LABEL_PADDING : LABEL_PADDING;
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
          const selected = index === content.selected;
          const text = typeof label === 'string' || typeof label === 'number';
          return (
            <Tab
              key={id}
              elementId={id}
              selected={selected}
              underlined={text}
              layoutWeight={fixed ? 1 : 0}
              padding={text || !label ? padding : undefined}
              onClick={() => onChoose(index)}
            >
              {text ? <Label selected={selected}>{label}</Label> : (label as ReactNode)}
            </Tab>
          );
        })}
      </TabList>
    </Bar>
  );
}
