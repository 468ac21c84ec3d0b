import { Column, Image, Row, Text } from 'react-arkui';
import { palette, picture, range } from '../support';

const PLACES = [
  'Alder Ridge',
  'Birch Hollow',
  'Cedar Pass',
  'Dune Point',
  'Elm Valley',
  'Fern Lake',
  'Gorse Hill',
];

export function placeName(index: number): string {
  return PLACES[index % PLACES.length] ?? '';
}

interface CardsProps {
  readonly count?: number;
  /** The height of each card, with the gap around it. */
  readonly pitch?: number;
  readonly onPick?: (index: number) => void;
}

export function Card({ index, pitch = 100, onPick }: Omit<CardsProps, 'count'> & { readonly index: number }) {
  return (
    <Column width="100%" height={pitch} padding={{ top: 4, bottom: 4, left: 8, right: 8 }}>
      <Row
        id={`card-${index}`}
        width="100%"
        height="100%"
        padding={8}
        space={12}
        borderRadius={12}
        backgroundColor={palette.paper}
        onClick={onPick && (() => onPick(index))}
      >
        <Image src={picture(index)} accessibilityText="" width={112} height="100%" borderRadius={8} />
        <Column space={4} alignItems="Start">
          <Text fontWeight="Medium" fontColor={palette.ink}>
            {placeName(index)}
          </Text>
          <Text fontSize={13} fontColor={palette.muted}>
            Stage {index + 1}
          </Text>
        </Column>
      </Row>
    </Column>
  );
}

/** A column of cards to scroll through. */
export function Cards({ count = 20, ...card }: CardsProps) {
  return (
    <Column id="content" width="100%">
      {range(count).map((index) => (
        <Card key={index} index={index} {...card} />
      ))}
    </Column>
  );
}
