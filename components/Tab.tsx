import { isValidElement, type ReactElement, type ReactNode } from 'react';
import { tab, tabFace } from '../src/kinds/tabs/tab-bar';
import type { LayoutMode, TextOverflow } from '../src/values/enums';
import { isRecord, plainText } from '../src/values/parser';
import { THEME } from '../src/values/theme';
import { Image } from './Image';
import { Text } from './Text';
import type { ContainerProps } from './common-props';
import { fontPropsOf, type Font } from './font-props';
import { hostType } from './host-component';
import type { Length, ResourceColor } from './values';

/** The line under the selected label, or with `SelectedMode.BOARD` only the colour of the board. No length may be in %. */
export interface TabIndicatorStyle {
  /** Default: `'#007DFF'`. */
  readonly color?: ResourceColor;
  /** Default: 2. */
  readonly height?: Length;
  /** Default: 0, which is the width of the label. */
  readonly width?: Length;
  /** Default: 0. */
  readonly borderRadius?: Length;
  /** Its distance from the label. Default: 8. */
  readonly marginTop?: Length;
}

export interface LabelStyle {
  /** Default: `TextOverflow.Ellipsis`. */
  readonly overflow?: TextOverflow;
  /** Default: 1. */
  readonly maxLines?: number;
  /** Default: a size of 16, or 12 and a medium weight in a BottomTabBarStyle. */
  readonly font?: Font;
  readonly selectedColor?: ResourceColor;
  readonly unselectedColor?: ResourceColor;
}

interface HostProps extends ContainerProps {
  readonly elementId: string;
  readonly selected: boolean;
  readonly indicator?: TabIndicatorStyle;
}

/** What the bar tells a tab. */
export interface TabProps<Label = unknown> extends Pick<ContainerProps, 'dir'> {
  /** The `tabBar` of its page. */
  readonly label: Label;
  readonly host: HostProps;
  readonly vertical: boolean;
  /** The tabs share the bar equally. */
  readonly fixed: boolean;
}

/** A tab bar style. It brings its own view, so that only an app which has one ships that. */
interface TabStyle {
  readonly type: 'sub' | 'bottom';
  readonly View: (props: TabProps) => ReactElement;
}

export function styleOf(label: unknown): TabStyle | undefined {
  return isRecord(label) && typeof label.View === 'function' ? (label as unknown as TabStyle) : undefined;
}

export const Tab = /* @__PURE__ */ hostType<HostProps>(tab);
const Face = /* @__PURE__ */ hostType<ContainerProps & { layoutMode?: LayoutMode }>(tabFace);

const PADDING = { left: 16, right: 16 };
const UPRIGHT_PADDING = { top: 16, bottom: 16 };
const UNDERLINE = { marginTop: 6, borderRadius: 1 };
const ICON = 24;

interface LabelProps extends LabelStyle {
  readonly text: unknown;
  readonly selected: boolean;
}

export function Label({
  text,
  selected,
  font,
  maxLines = 1,
  overflow = 'Ellipsis',
  selectedColor = THEME.fontEmphasize,
  unselectedColor = THEME.fontSecondary,
}: LabelProps): ReactElement {
  return (
    <Text
      fontColor={selected ? selectedColor : unselectedColor}
      {...fontPropsOf(font)}
      maxLines={maxLines}
      textOverflow={{ overflow }}
    >
      {plainText(text)}
    </Text>
  );
}

interface IconLabelProps extends LabelProps, Pick<ContainerProps, 'dir' | 'padding'> {
  readonly icon: string | undefined;
  readonly layoutMode?: LayoutMode;
}

export function IconLabel({ icon, layoutMode, dir, padding, font, ...label }: IconLabelProps): ReactElement {
  return (
    <Face layoutMode={layoutMode} dir={dir} padding={padding}>
      {icon && (
        <Image
          src={icon}
          width={ICON}
          height={ICON}
          objectFit="Contain"
          accessibilityText=""
          flexShrink={0}
        />
      )}
      {plainText(label.text) && <Label {...label} font={{ size: 12, weight: 'Medium', ...font }} />}
    </Face>
  );
}

/** The tab of a label, of `{ icon, text }` or of an element. */
export function PlainTab({ label, host, vertical, fixed }: TabProps): ReactElement {
  const padding = fixed ? undefined : vertical ? UPRIGHT_PADDING : PADDING;
  const isOptions = isRecord(label) && !isValidElement(label) && ('icon' in label || 'text' in label);
  const { icon, text } = isOptions ? label : { icon: undefined, text: label };
  const isText = plainText(text) !== null;
  const { selected } = host;
  return (
    <Tab
      {...host}
      indicator={isText && !icon ? UNDERLINE : undefined}
      padding={isText || !text ? padding : undefined}
    >
      {icon ? (
        <IconLabel icon={icon as string} text={text} selected={selected} />
      ) : isText ? (
        <Label text={text} selected={selected} font={{ weight: 'Medium' }} />
      ) : (
        (text as ReactNode)
      )}
    </Tab>
  );
}
