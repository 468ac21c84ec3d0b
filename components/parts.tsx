import type { ReactElement } from 'react';
import { part, partButton } from '../src/kinds/part';
import { THEME } from '../src/values/theme';
import { Glyph } from './Glyph';
import { Image } from './Image';
import type { RowProps } from './Row';
import type { ContainerProps } from './common-props';
import type { IconOptions } from './field-props';
import { hostType } from './host-component';

/** A Row inside a control. */
export const Part = /* @__PURE__ */ hostType<RowProps>(part);

/** A bare button inside a control. */
export const PartButton = /* @__PURE__ */ hostType<ContainerProps>(partButton);

/** A stock icon, or the app's picture in its place. */
export function Icon({
  path,
  src,
  size = 16,
  color = THEME.iconSecondary,
}: IconOptions & { readonly path: string }): ReactElement {
  const box = { width: size, height: size, hitTestBehavior: 'None' } as const;
  return src ? (
    <Image {...box} src={src} objectFit="Contain" accessibilityText="" />
  ) : (
    <Glyph {...box} path={path} color={color} strokeWidth={2} />
  );
}
