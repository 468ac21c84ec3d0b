import { createContext, use, useState, type ReactElement, type ReactNode } from 'react';
import { menu, menuGroup } from '../../src/kinds/overlay/menu';
import { DISABLED_OPACITY, THEME } from '../../src/values/theme';
import { Glyph } from '../Glyph';
import { Picture } from '../Picture';
import { Row } from '../Row';
import { Text } from '../Text';
import { ONE_LINE } from '../Titles';
import type { ContainerProps } from '../common-props';
import { fontPropsOf, type Font, type FontProps } from '../font-props';
import { hostComponent } from '../host-component';
import { CHECK, CHEVRON } from '../icons';
import type { InputProps } from '../input-props';
import { useInputValue } from '../use-input-value';
import { useRoot } from '../use-window';
import type { BorderRadiuses, Length, ResourceColor } from '../values';
import { given, type CustomBuilder } from './options';

export interface MenuProps extends ContainerProps {
  /** The font of its items. Default: 16 fp, medium. */
  readonly font?: Font;
  /** Another way to give the size of that. Default: 16. */
  readonly fontSize?: Length;
  /** Default: `ThemeColor.fontPrimary`. */
  readonly fontColor?: ResourceColor;
  /** Default: 20. */
  readonly radius?: Length | BorderRadiuses;
}

export interface MenuItemProps extends ContainerProps, InputProps {
  /** Its text. In place of that and the icons, it can have children. Default: none. */
  readonly content?: string;
  /** The address of a picture before the text. Default: none. */
  readonly startIcon?: string;
  /** The address of a picture at its end. Default: an arrow if it has a submenu. */
  readonly endIcon?: string;
  /** A note at its end, such as a shortcut. Default: none. */
  readonly labelInfo?: string;
  /** A submenu. Default: none. */
  readonly builder?: CustomBuilder;
  /** Default: false. */
  readonly selected?: boolean;
  /** Shows a tick, or the picture at this address, while it is selected. Default: false. */
  readonly selectIcon?: boolean | string;
  /** Default: that of the Menu. */
  readonly contentFont?: Font;
  /** Default: that of the Menu. */
  readonly contentFontColor?: ResourceColor;
  /** Default: 16 fp. */
  readonly labelFont?: Font;
  /** Default: `ThemeColor.fontSecondary`. */
  readonly labelFontColor?: ResourceColor;
  /** A click has selected it, or has undone that. */
  readonly onChange?: (selected: boolean) => void;
}

export interface MenuItemGroupProps extends ContainerProps {
  /** Text or an element over its items. Default: none. */
  readonly header?: ReactNode;
  /** Text or an element under them. Default: none. */
  readonly footer?: ReactNode;
}

const Host = /* @__PURE__ */ hostComponent<ContainerProps>(menu);
const Group = /* @__PURE__ */ hostComponent<ContainerProps>(menuGroup);
const ItemFont = /* @__PURE__ */ createContext<FontProps>({});

/** A column of MenuItems, all as wide as the widest, for the `builder` of `bindMenu` or `bindContextMenu`. */
export function Menu({ font, fontSize, fontColor, radius = 20, ...props }: MenuProps): ReactElement {
  return (
    <ItemFont value={{ ...given({ fontSize, fontColor }), ...given(fontPropsOf(font)) }}>
      <Host
        accessibilityRole="menu"
        padding={4}
        borderRadius={radius}
        backgroundColor={THEME.compBackgroundPrimary}
        constraintSize={{ minWidth: props.width === undefined ? 144 : 64 }}
        {...given(props)}
      />
    </ItemFont>
  );
}

type Face = Omit<MenuItemProps, keyof ContainerProps>;

function ItemFace(face: Face): ReactElement {
  const { content, startIcon, endIcon, labelInfo, builder, selected, selectIcon } = face;
  const font = {
    ...use(ItemFont),
    ...given({ ...fontPropsOf(face.contentFont), fontColor: face.contentFontColor }),
  };
  return (
    <>
      <Row space={8} flexShrink={1}>
        {selectIcon ? (
          <Row visibility={selected ? 'Visible' : 'Hidden'}>
            {selectIcon === true ? <Glyph path={CHECK} /> : <Picture src={selectIcon} />}
          </Row>
        ) : null}
        <Picture src={startIcon} />
        <Text {...ONE_LINE} fontWeight="Medium" flexShrink={1} {...font}>
          {content}
        </Text>
      </Row>
      <Row space={8} margin={{ start: 8 }}>
        {labelInfo ? (
          <Text {...fontPropsOf(face.labelFont)} fontColor={face.labelFontColor ?? THEME.fontSecondary}>
            {labelInfo}
          </Text>
        ) : null}
        <Picture src={endIcon} />
        {builder && !endIcon ? (
          <Glyph path={CHEVRON} width={16} height={16} color={THEME.iconSecondary} mirrors />
        ) : null}
      </Row>
    </>
  );
}

/** One choice of a Menu. */
export function MenuItem(props: MenuItemProps): ReactElement {
  const { content, startIcon, endIcon, labelInfo, builder, selectIcon, children, ...more } = props;
  const { contentFont, contentFontColor, labelFont, labelFontColor, ...others } = more;
  const { selected: wanted = false, controlled, onChange, onClick, onKeyEvent, ...rest } = others;
  const [selected, setSelected] = useInputValue(wanted, controlled);
  const [expanded, setExpanded] = useState(false);
  const { window } = useRoot('<MenuItem>');
  const face = { content, startIcon, endIcon, labelInfo, builder, selected, selectIcon };
  return (
    <Row
      accessibilityRole={selectIcon ? 'menuitemcheckbox' : 'menuitem'}
      accessibilityChecked={selectIcon ? selected : undefined}
      justifyContent="SpaceBetween"
      constraintSize={{ minHeight: 48 }}
      padding={{ left: 12, right: 12 }}
      borderRadius={16}
      hoverEffect="Highlight"
      opacity={rest.enabled === false ? DISABLED_OPACITY : undefined}
      stateStyles={{ pressed: { backgroundColor: THEME.interactivePressed } }}
      bindMenu={
        builder
          ? { builder, isShow: expanded, placement: 'RightTop', onDismiss: () => setExpanded(false) }
          : undefined
      }
      onClick={(event) => {
        onClick?.(event);
        if (builder) return setExpanded(true);
        setSelected(!selected);
        onChange?.(!selected);
      }}
      onKeyEvent={(event) => {
        const enters =
          builder &&
          event.type === 'Down' &&
          event.key === (window.dir === 'Rtl' ? 'ArrowLeft' : 'ArrowRight');
        if (enters) setExpanded(true);
        return onKeyEvent?.(event) ?? Boolean(enters);
      }}
      {...given(rest)}
    >
      {children ?? <ItemFace {...face} {...{ contentFont, contentFontColor, labelFont, labelFontColor }} />}
    </Row>
  );
}

function Caption({ children }: { readonly children: ReactNode }): ReactNode {
  if (typeof children !== 'string') return children;
  return (
    <Text
      {...ONE_LINE}
      fontSize={14}
      fontColor={THEME.fontSecondary}
      height={40}
      padding={{ left: 12, right: 12 }}
      accessibilityLevel="no"
    >
      {children}
    </Text>
  );
}

/** MenuItems that belong together. */
export function MenuItemGroup({ header, footer, children, ...props }: MenuItemGroupProps): ReactElement {
  return (
    <Group
      accessibilityRole="group"
      accessibilityText={typeof header === 'string' ? header : undefined}
      {...given(props)}
    >
      <Caption>{header}</Caption>
      {children}
      <Caption>{footer}</Caption>
    </Group>
  );
}
