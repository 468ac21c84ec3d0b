import { range } from './range';

/** Hues of the sky and of the land. */
const SCENES = [
  [28, 255],
  [200, 160],
  [345, 285],
  [45, 18],
  [215, 220],
  [170, 130],
  [265, 235],
  [12, 335],
] as const;

export function svgUrl(svg: string): string {
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** A number from 0 to 1 that looks random, and is always the same for the same arguments. */
export function noise(seed: number, step = 0): number {
  let bits = Math.imul(seed + 1, 0x9e3779b1) ^ Math.imul(step + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

/** A drawn landscape as a data URL, so that no story needs the network. Each seed gives another. */
export function picture(seed: number, width = 600, height = 400): string {
  const [sky, land] = SCENES[seed % SCENES.length] ?? SCENES[0];
  const peaks = Math.ceil((5 * width) / height);
  const ridges = range(4).map((depth) => {
    const points = range(peaks + 1).map((at) => {
      const rise = (at % 2) * 0.07 + noise(seed, depth * 100 + at) * (0.18 - depth * 0.03);
      return `${Math.round((width * at) / peaks)},${Math.round(height * (0.6 + depth * 0.12 - rise))}`;
    });
    const fill = `hsl(${land},${34 + depth * 4}%,${66 - depth * 15}%)`;
    return `<polygon fill="${fill}" points="0,${height} ${points.join(' ')} ${width},${height}"/>`;
  });
  const sunX = Math.round(width * (0.3 + noise(seed, -1) * 0.4));
  return svgUrl(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
      `viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">` +
      `<linearGradient id="sky" x2="0" y2="1"><stop stop-color="hsl(${sky},85%,70%)"/>` +
      `<stop offset=".65" stop-color="hsl(${sky + 15},95%,91%)"/></linearGradient>` +
      `<rect width="${width}" height="${height}" fill="url(#sky)"/>` +
      `<circle cx="${sunX}" cy="${height * 0.3}" r="${Math.min(width, height) * 0.1}" fill="#fffbe8"/>` +
      `${ridges.join('')}</svg>`,
  );
}
