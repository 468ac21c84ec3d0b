import type { SurfaceProps } from 'react-arkui';

/** Window sizes in vp. A Surface without one fills its parent. */
export const DEVICES = {
  phone: { width: 360, height: 780 },
  foldable: { width: 720, height: 780 },
  tablet: { width: 1024, height: 720 },
  desktop: { width: 1440, height: 900 },
  fill: { width: undefined, height: undefined },
} as const;

export type DeviceName = keyof typeof DEVICES;

/** A story's `surface` parameter: a device, props for the Surface, or false if the story makes its own. */
export type SurfaceParameter = DeviceName | Omit<SurfaceProps, 'children'> | false;

/** The window that a story asks for. What it leaves out is the phone's. */
export function windowOf(
  surface: Exclude<SurfaceParameter, false> = 'phone',
): Omit<SurfaceProps, 'children'> {
  return typeof surface === 'string' ? DEVICES[surface] : { ...DEVICES.phone, ...surface };
}
