import type { ReactNode } from 'react';
import { Button, Column, Text, ThemeColor, type ButtonProps, type ColumnProps } from 'react-arkui';
import { palette } from './palette';

/** Fills the window, and lines a story's parts up inside a margin. */
export function Page(props: ColumnProps) {
  return <Column width="100%" height="100%" padding={16} space={12} alignItems="Start" {...props} />;
}

export function Caption({ id, children }: { readonly id?: string; readonly children: ReactNode }) {
  return (
    <Text id={id} fontSize={13} fontColor={ThemeColor.fontSecondary}>
      {children}
    </Text>
  );
}

/** A Button in the palette's accent. */
export function Action(props: ButtonProps) {
  return <Button backgroundColor={palette.accent} {...props} />;
}

/** Props that show where a container ends. */
export const outlined = { backgroundColor: ThemeColor.backgroundSecondary, borderRadius: 8 } as const;
