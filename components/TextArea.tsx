import type { ReactElement } from 'react';
import { textArea } from '../src/kinds/field/text-area';
import type { TextAreaType } from '../src/values/control-enums';
import type { BarState, WordBreak } from '../src/values/enums';
import { slotFor } from './Slot';
import { counterFor, fieldType, isCounted, useShown } from './field-parts';
import type { CounterTextProps, FieldProps } from './field-props';
import { Part } from './parts';
import type { Length } from './values';

export interface TextAreaProps extends FieldProps, CounterTextProps {
  /** Its text at first, and again whenever this prop changes. In between, the user edits it. Default: empty. */
  readonly text?: string;
  /** What it expects, which picks the keyboard. The types for numbers take nothing else. Default: `NORMAL`. */
  readonly type?: TextAreaType;
  /** Without a height, the fewest lines that it has room for. Default: 1. */
  readonly minLines?: number;
  /** Without a height, the most lines that it grows to. Further ones scroll. Default: no limit. */
  readonly maxLines?: number;
  /** Room added to each line, not in %. Default: 0. */
  readonly lineSpacing?: Length;
  /** Where a line may break. Default: `WordBreak.BREAK_WORD`. */
  readonly wordBreak?: WordBreak;
  /** With `Off`, text that scrolls has no scroll bar. Default: `BarState.Auto`. */
  readonly barState?: BarState;
  /** The user has pressed Enter, where `enterKeyType` is set to something other than a new line. */
  readonly onSubmit?: (value: string) => void;
}

const Host = /* @__PURE__ */ fieldType<TextAreaProps>(textArea);

const COUNTER_FONT_SIZE = 10;

/** A native field for several lines of text. It is as wide as the room that it is offered, and grows with its lines. */
export function TextArea(props: TextAreaProps): ReactElement {
  const [shown, onShow] = useShown(props.text);
  if (!isCounted(props)) return <Host {...props} />;
  const counter = (
    <Part dir={props.dir} justifyContent="End" hitTestBehavior="None">
      {counterFor(props, shown, COUNTER_FONT_SIZE)}
    </Part>
  );
  return (
    <Host {...props} onShow={onShow}>
      {slotFor('note', counter)}
    </Host>
  );
}
