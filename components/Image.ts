import { image } from '../src/kinds/image';
import type { SourceSize } from '../src/tree/controls';
import type { ImageFit } from '../src/values/enums';
import type { CommonProps } from './common-props';
import { hostComponent } from './host-component';

export interface ImageProps extends CommonProps {
  /** The picture's URL. Describe it with `accessibilityText`. Default: none. */
  readonly src?: string;
  /** How the picture fills the frame. Default: `ImageFit.Cover`. */
  readonly objectFit?: ImageFit;
  /** Without a size, takes the picture's own in physical pixels. Default: false, which fills the room offered. */
  readonly fitOriginalSize?: boolean;
  /** The picture has loaded, and has this size in its own pixels. */
  readonly onComplete?: (size: SourceSize) => void;
  /** The picture could not be loaded. */
  readonly onError?: () => void;
}

/** A picture. With one side declared, the other follows the picture's ratio once it has loaded. */
export const Image = /* @__PURE__ */ hostComponent<ImageProps>(image);
