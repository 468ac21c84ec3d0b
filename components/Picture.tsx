import type { ReactNode } from 'react';
import { Image } from './Image';

/** An app's own icon in a menu or a bar. It says nothing to a screen reader. */
export function Picture({ src }: { readonly src: string | undefined }): ReactNode {
  return src ? <Image src={src} width={24} height={24} objectFit="Contain" accessibilityLevel="no" /> : null;
}
