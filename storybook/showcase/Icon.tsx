import { Image } from 'react-arkui';
import { svgUrl } from '../support/picture';

const PATHS = {
  peaks: 'M2 19 9 6l4.5 8L16 10l6 9z',
  bookmark: 'M7 4h10v16l-5-4-5 4z',
  leaf: 'M5 19C5 10 10 5 19 5c0 9-5 13-11 11m-3 3 8-8',
} as const;

export interface IconProps {
  readonly name: keyof typeof PATHS;
  readonly color: string;
  readonly filled?: boolean;
}

export function Icon({ name, color, filled }: IconProps) {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">' +
    `<path d="${PATHS[name]}" fill="${filled ? color : 'none'}" stroke="${color}" stroke-width="2" ` +
    'stroke-linejoin="round" stroke-linecap="round"/></svg>';
  return <Image src={svgUrl(svg)} width={22} height={22} accessibilityText="" />;
}
