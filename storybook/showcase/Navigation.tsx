import { Button, Column, Row, Text } from 'react-arkui';
import { palette, tint } from '../support';
import { Icon } from './Icon';

const SECTIONS = { Explore: 'peaks', Easy: 'leaf', Saved: 'bookmark' } as const;

export type Section = keyof typeof SECTIONS;

interface NavigationProps {
  /** A bar along the bottom, a narrow rail at the side, or a wide drawer. */
  readonly shape: 'bar' | 'rail' | 'drawer';
  readonly current: Section;
  readonly onChoose: (section: Section) => void;
}

export function Navigation({ shape, current, onChoose }: NavigationProps) {
  const drawer = shape === 'drawer';
  const links = (Object.keys(SECTIONS) as Section[]).map((section) => {
    const color = section === current ? palette.accent : palette.muted;
    const content = (
      <>
        <Icon name={SECTIONS[section]} color={color} />
        <Text fontSize={drawer ? 15 : 12} fontWeight="Medium" fontColor={color}>
          {section}
        </Text>
      </>
    );
    return (
      <Button
        key={section}
        type="Normal"
        width={drawer ? '100%' : 72}
        height={drawer ? 44 : 52}
        borderRadius={14}
        backgroundColor={section === current ? tint(0) : palette.paper}
        onClick={() => onChoose(section)}
      >
        {drawer ? (
          <Row width="100%" space={12} padding={{ start: 12 }}>
            {content}
          </Row>
        ) : (
          <Column space={2}>{content}</Column>
        )}
      </Button>
    );
  });

  if (shape === 'bar') {
    return (
      <Row width="100%" height={64} justifyContent="SpaceEvenly" backgroundColor={palette.paper}>
        {links}
      </Row>
    );
  }
  return (
    <Column
      width={drawer ? 184 : 88}
      height="100%"
      space={8}
      padding={drawer ? 16 : 8}
      backgroundColor={palette.paper}
    >
      <Text
        width="100%"
        height={48}
        padding={{ start: drawer ? 12 : 0 }}
        textAlign={drawer ? 'Start' : 'Center'}
        fontSize={drawer ? 24 : 18}
        fontWeight="Bold"
        fontColor={palette.accent}
      >
        Trails
      </Text>
      {links}
    </Column>
  );
}
