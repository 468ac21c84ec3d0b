import type { ReactElement, ReactNode } from 'react';
import { refreshPrompt, refreshSpinner } from '../src/kinds/refresh/header';
import { refresh } from '../src/kinds/refresh/refresh';
import type { RefreshStatus } from '../src/values/enums';
import { isAbsent, string } from '../src/values/parser';
import { THEME } from '../src/values/theme';
import { slotFor } from './Slot';
import { Stack } from './Stack';
import { Text } from './Text';
import type { ContainerProps } from './common-props';
import { hostComponent, hostType } from './host-component';

export interface RefreshProps extends ContainerProps {
  /** Whether a refresh is under way. Set it when a pull starts one, and clear it to end that. Default: false. */
  readonly refreshing?: boolean;
  /** An element in place of the spinner and the text. Without a height it has that of the pull. Default: none. */
  readonly builder?: ReactNode;
  /** A line of text under the spinner. Default: none. */
  readonly promptText?: string;
  /** The pull that starts a refresh, and at which the content then rests, in vp. Default: 64, or 96 with a text. */
  readonly refreshOffset?: number;
  /** Whether letting go past `refreshOffset` starts a refresh. Default: true. */
  readonly pullToRefresh?: boolean;
  /** The share of the finger's travel that the content follows, from 0 to 1. Default: less the further it is pulled. */
  readonly pullDownRatio?: number;
  /** The furthest that a finger can pull, in vp. Default: no limit. */
  readonly maxPullDownDistance?: number;
  /**
   * `pullDownRatio` as a percentage. Default: none.
   * @deprecated Use `pullDownRatio`.
   */
  readonly friction?: number | string;

  /** A refresh has started or ended, whether the user or the app was the cause. */
  readonly onChange?: (refreshing: boolean) => void;
  /** A refresh has started. It fires after `onChange`. */
  readonly onRefreshing?: () => void;
  /** The status has changed. */
  readonly onStateChange?: (state: RefreshStatus) => void;
  /** The content has moved, and is now this many vp down. */
  readonly onOffsetChange?: (offset: number) => void;
}

const Host = /* @__PURE__ */ hostComponent<RefreshProps>(refresh);
const Spinner = /* @__PURE__ */ hostType<ContainerProps>(refreshSpinner);
const Prompt = /* @__PURE__ */ hostType<ContainerProps>(refreshPrompt);

function StockHeader({ text }: { readonly text: string | undefined }): ReactElement {
  const spinner = (
    <Spinner width={32} height={32} accessibilityRole="progressbar" accessibilityText={text ?? 'Refreshing'}>
      <Stack width={20} height={20} borderWidth={2} borderRadius={10} borderColor={THEME.fontSecondary} />
    </Spinner>
  );
  const prompt = (
    <Prompt>
      <Text
        fontSize={14}
        fontColor={THEME.fontSecondary}
        maxLines={1}
        textOverflow={{ overflow: 'Ellipsis' }}
      >
        {text}
      </Text>
    </Prompt>
  );
  return (
    <>
      {slotFor('spinner', spinner)}
      {text !== undefined && slotFor('prompt', prompt)}
    </>
  );
}

/** Lets the user pull its one child down to ask for fresh content. It is as large as that child. */
export function Refresh({ builder, children, ...props }: RefreshProps): ReactElement {
  return (
    <Host {...props}>
      {isAbsent(builder) || builder === false ? (
        <StockHeader text={string(props.promptText) || undefined} />
      ) : (
        slotFor('builder', builder)
      )}
      {children}
    </Host>
  );
}
