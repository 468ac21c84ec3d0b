import { useState, type ReactElement, type ReactNode } from 'react';
import { FieldInput } from '../src/dom/field-input';
import { fieldViews } from '../src/dom/field-views';
import type { Shown } from '../src/kinds/field/editor';
import type { Kind } from '../src/tree/kind';
import { countLimit, string } from '../src/values/parser';
import { THEME } from '../src/values/theme';
import { slotFor } from './Slot';
import { Text } from './Text';
import type { CancelButtonOptions, CounterTextProps, FieldProps } from './field-props';
import { hostType } from './host-component';
import { CLOSE } from './icons';
import { Icon, Part, PartButton } from './parts';

/** The width in which a field's icon can be hit. */
export const HOT_ZONE = 40;

interface HostProps {
  readonly onShow?: (shown: Shown) => void;
  readonly children?: ReactNode;
}

export function fieldType<Props>(kind: Kind): (props: Props & HostProps) => ReactElement {
  fieldViews.set(kind, FieldInput);
  return hostType(kind);
}

/** What a field shows, and the handler by which it says so. */
export function useShown(text: unknown): readonly [Shown, (shown: Shown) => void] {
  return useState<Shown>({ length: string(text)?.length ?? 0, exceeded: false });
}

/** The parts at one end of a field. Between them, a pointer reaches the text. */
export function endSlot(
  name: 'leading' | 'trailing',
  dir: FieldProps['dir'],
  ...parts: ReactNode[]
): ReactNode {
  const [first, second] = parts;
  const row = (
    <Part dir={dir} height="100%" hitTestBehavior="None">
      {first}
      {second}
    </Part>
  );
  return parts.some(Boolean) && slotFor(name, row);
}

/** Tab passes over it, as a keyboard has its own ways to clear a field. */
export function cancelButtonFor(
  options: CancelButtonOptions | undefined,
  { length, editor }: Shown,
): ReactNode {
  if (!options || options.style === 'INVISIBLE' || (options.style !== 'CONSTANT' && length === 0))
    return null;
  return (
    <PartButton
      width={HOT_ZONE}
      height="100%"
      tabIndex={-1}
      focusOnTouch={false}
      accessibilityText="Clear"
      onClick={() => editor?.clear()}
    >
      <Icon {...options.icon} path={CLOSE} />
    </PartButton>
  );
}

export function isCounted({ showCounter, maxLength }: CounterTextProps & FieldProps): boolean {
  return showCounter === true && (countLimit(maxLength, []) ?? Infinity) < Infinity;
}

export function counterFor(
  props: CounterTextProps & FieldProps,
  { length, exceeded }: Shown,
  fontSize: number,
): ReactNode {
  if (!isCounted(props)) return null;
  const most = countLimit(props.maxLength, []) ?? Infinity;
  const { thresholdPercentage: threshold, highlightBorder } = props.counterOptions ?? {};
  const reached =
    threshold === undefined || (threshold >= 1 && length >= (most * Math.floor(threshold)) / 100);
  return (
    <Text
      fontSize={fontSize}
      fontColor={exceeded && highlightBorder !== false ? THEME.fontWarning : THEME.fontSecondary}
      visibility={reached ? undefined : 'Hidden'}
      hitTestBehavior="None"
    >
      {`${length}/${most}`}
    </Text>
  );
}
