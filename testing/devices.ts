/** A screen, to pass to `render` or `resize`. */
export interface Device {
  /** In vp. */
  readonly width: number;
  /** In vp. */
  readonly height: number;
  /** Physical pixels per vp. */
  readonly density: number;
}

/** Typical screens. Under the default breakpoints a phone is sm, a foldable md, and the other two lg. */
export const devices: Readonly<Record<'phone' | 'foldable' | 'tablet' | 'desktop', Device>> = Object.freeze({
  phone: Object.freeze({ width: 360, height: 780, density: 3 }),
  foldable: Object.freeze({ width: 720, height: 800, density: 3 }),
  tablet: Object.freeze({ width: 1024, height: 768, density: 2 }),
  desktop: Object.freeze({ width: 1440, height: 900, density: 1 }),
});
