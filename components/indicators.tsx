import { useState, type ReactElement } from 'react';
import { swiperDigits, type Digits } from '../src/kinds/swiper/digits';
import { THEME } from '../src/values/theme';
import { Span } from './Span';
import { Text } from './Text';
import { Chained } from './chained';
import type { ContainerProps } from './common-props';
import { fontPropsOf, type Font } from './font-props';
import { hostType } from './host-component';
import type { Edges, Length, ResourceColor } from './values';

interface PlaceOptions extends Required<Edges> {
  readonly ignoreSize: boolean;
}

interface DotOptions
  extends
    PlaceOptions,
    Readonly<
      Record<'itemWidth' | 'itemHeight' | 'selectedItemWidth' | 'selectedItemHeight' | 'space', Length>
    > {
  readonly color: ResourceColor;
  readonly selectedColor: ResourceColor;
  readonly mask: boolean;
  readonly maxDisplayCount: number;
}

interface DigitOptions extends PlaceOptions {
  readonly fontColor: ResourceColor;
  readonly selectedFontColor: ResourceColor;
  readonly digitFont: Font;
  readonly selectedDigitFont: Font;
}

/** An indicator lies at the middle of the far edge, unless it is given its distance from some edges. */
abstract class Placed<Options extends PlaceOptions> extends Chained<Options> {
  left(left: Length): this {
    return this.at({ left });
  }

  top(top: Length): this {
    return this.at({ top });
  }

  right(right: Length): this {
    return this.at({ right });
  }

  /** With `ignoreSize` the distance is to the dots or the digits, and not to the room around them. */
  bottom(bottom: Length, ignoreSize?: boolean): this {
    return this.at({ bottom, ignoreSize });
  }

  start(start: Length): this {
    return this.at({ start });
  }

  end(end: Length): this {
    return this.at({ end });
  }

  private at(place: Partial<PlaceOptions>): this {
    return this.with(place as Partial<Options>);
  }
}

/** A Swiper's `indicator` with a dot for each page. A width lies along the Swiper, and no size may be in %. */
export class DotIndicator extends Placed<DotOptions> {
  readonly type = 'dot';

  /** Default: 6. */
  itemWidth(itemWidth: Length): this {
    return this.with({ itemWidth });
  }

  /** Default: 6. */
  itemHeight(itemHeight: Length): this {
    return this.with({ itemHeight });
  }

  /** Default: 12. */
  selectedItemWidth(selectedItemWidth: Length): this {
    return this.with({ selectedItemWidth });
  }

  /** Default: 6. */
  selectedItemHeight(selectedItemHeight: Length): this {
    return this.with({ selectedItemHeight });
  }

  /** The gap between dots. Default: 8. */
  space(space: Length): this {
    return this.with({ space });
  }

  color(color: ResourceColor): this {
    return this.with({ color });
  }

  /** Default: `'#007DFF'`. */
  selectedColor(selectedColor: ResourceColor): this {
    return this.with({ selectedColor });
  }

  /** Shades the page behind the dots. Default: false. */
  mask(mask: boolean): this {
    return this.with({ mask });
  }

  /** The most dots, from 6 to 9. The outermost are smaller where more pages follow. Default: as many as fit. */
  maxDisplayCount(maxDisplayCount: number): this {
    return this.with({ maxDisplayCount });
  }
}

const Host = /* @__PURE__ */ hostType<ContainerProps & { onDigits(digits: Digits): void }>(swiperDigits);

function DigitsView(options: Partial<DigitOptions>): ReactElement {
  const {
    fontColor = THEME.iconPrimary,
    selectedFontColor = THEME.iconPrimary,
    digitFont,
    selectedDigitFont,
  } = options;
  const [digits, setDigits] = useState<Digits>();
  return (
    <Host padding={{ left: 8, right: 8 }} onDigits={setDigits}>
      <Text fontSize={14} maxLines={1} dir="Ltr">
        <Span fontColor={selectedFontColor} {...fontPropsOf(selectedDigitFont)}>
          {digits?.page}
        </Span>
        <Span fontColor={fontColor} {...fontPropsOf(digitFont)}>
          {digits && `/${digits.total}`}
        </Span>
      </Text>
    </Host>
  );
}

/** A Swiper's `indicator` such as "2/5". */
export class DigitIndicator extends Placed<DigitOptions> {
  readonly type = 'digit';
  /** It brings its own view, so that only an app which has one ships that. */
  readonly View = DigitsView;

  /** The colour of the total. Default: `'#182431'`. */
  fontColor(fontColor: ResourceColor): this {
    return this.with({ fontColor });
  }

  /** The colour of the current page's number. Default: `'#182431'`. */
  selectedFontColor(selectedFontColor: ResourceColor): this {
    return this.with({ selectedFontColor });
  }

  /** Default: a size of 14. */
  digitFont(digitFont: Font): this {
    return this.with({ digitFont });
  }

  /** Default: a size of 14. */
  selectedDigitFont(selectedDigitFont: Font): this {
    return this.with({ selectedDigitFont });
  }
}

/** Makes the indicators of a Swiper. */
export const Indicator = {
  dot: (): DotIndicator => new DotIndicator(),
  digit: (): DigitIndicator => new DigitIndicator(),
};
