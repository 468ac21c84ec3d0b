import { span } from '../src/kinds/text/span';
import type { ContainerProps } from './common-props';
import type { TextStyleProps } from './font-props';
import { hostComponent } from './host-component';

export interface SpanProps
  extends Pick<ContainerProps, 'ref' | 'id' | 'children' | 'onClick'>, TextStyleProps {}

/** A part of a Text with a style of its own. */
export const Span = /* @__PURE__ */ hostComponent<SpanProps>(span);
