import type { ReactElement } from 'react';
import type { Alignment, LayoutMode, SelectedMode, VerticalAlign } from '../src/values/enums';
import { THEME } from '../src/values/theme';
import { IconLabel, Label, Tab, type LabelStyle, type TabIndicatorStyle, type TabProps } from './Tab';
import { Chained } from './chained';
import type { Edges, Length } from './values';

interface StyleOptions {
  readonly text: string;
  readonly labelStyle: LabelStyle;
  readonly padding: Length | Edges;
  readonly id: string;
}

interface SubOptions extends StyleOptions {
  readonly indicator: TabIndicatorStyle;
  readonly selectedMode: SelectedMode;
  readonly board: { readonly borderRadius?: Length };
}

interface BottomOptions extends StyleOptions {
  readonly icon: string;
  readonly layoutMode: LayoutMode;
  readonly verticalAlign: VerticalAlign;
}

const SUB_PADDING = { left: 8, right: 8 };
const UPRIGHT_SUB_PADDING = { ...SUB_PADDING, top: 17, bottom: 18 };
const BOTTOM_PADDING = { left: 4, right: 4 };

function SubTab({ label, host, vertical }: TabProps<SubTabBarStyle>): ReactElement {
  const { text, id, labelStyle, padding, indicator = {}, selectedMode, board } = label.options;
  const onBoard = selectedMode === 'BOARD' && !vertical;
  return (
    <Tab
      {...host}
      id={id}
      padding={padding ?? (vertical ? UPRIGHT_SUB_PADDING : SUB_PADDING)}
      indicator={onBoard || vertical ? undefined : indicator}
      backgroundColor={onBoard && host.selected ? (indicator.color ?? THEME.fontEmphasize) : undefined}
      borderRadius={onBoard ? (board?.borderRadius ?? 8) : undefined}
    >
      <Label
        text={text}
        selected={host.selected}
        selectedColor={onBoard ? THEME.fontOnPrimary : undefined}
        {...labelStyle}
      />
    </Tab>
  );
}

function BottomTab({ label, host, dir }: TabProps<BottomTabBarStyle>): ReactElement {
  const { icon, text, id, labelStyle, padding = BOTTOM_PADDING, layoutMode, verticalAlign } = label.options;
  return (
    <Tab {...host} id={id} align={verticalAlign satisfies Alignment | undefined}>
      <IconLabel {...labelStyle} {...{ icon, text, padding, layoutMode, dir }} selected={host.selected} />
    </Tab>
  );
}

abstract class TabBarStyle<Options extends StyleOptions> extends Chained<Options> {
  /** The font, the colours and the lines of the text. */
  labelStyle(labelStyle: LabelStyle): this {
    return this.with({ labelStyle } as Partial<Options>);
  }

  /** Default: 8 at the left and the right, or 4 in a BottomTabBarStyle. */
  padding(padding: Length | Edges): this {
    return this.with({ padding } as Partial<Options>);
  }

  /** The `id` of the tab. */
  id(id: string): this {
    return this.with({ id } as Partial<Options>);
  }
}

/** A `tabBar` of text, with a line or a board that marks the selected tab in a horizontal bar. */
export class SubTabBarStyle extends TabBarStyle<SubOptions> {
  readonly type = 'sub';
  readonly View = SubTab;

  constructor(text: string) {
    super({ text });
  }

  static of(text: string): SubTabBarStyle {
    return new this(text);
  }

  indicator(indicator: TabIndicatorStyle): this {
    return this.with({ indicator });
  }

  /** Default: `SelectedMode.INDICATOR`. */
  selectedMode(selectedMode: SelectedMode): this {
    return this.with({ selectedMode });
  }

  /** Default: a radius of 8. */
  board(board: SubOptions['board']): this {
    return this.with({ board });
  }
}

/** A `tabBar` of a picture and text, for a bar at the bottom or a side. */
export class BottomTabBarStyle extends TabBarStyle<BottomOptions> {
  readonly type = 'bottom';
  readonly View = BottomTab;

  constructor(icon: string, text: string) {
    super({ icon, text });
  }

  static of(icon: string, text: string): BottomTabBarStyle {
    return new this(icon, text);
  }

  /** Default: `LayoutMode.VERTICAL`. */
  layoutMode(layoutMode: LayoutMode): this {
    return this.with({ layoutMode });
  }

  /** Default: `VerticalAlign.Center`. */
  verticalAlign(verticalAlign: VerticalAlign): this {
    return this.with({ verticalAlign });
  }
}
