import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  animateTo,
  Column,
  LazyForEach,
  List,
  ListItem,
  Row,
  Stack,
  Text,
  TransitionEffect,
} from 'react-arkui';
import { Action, Caption, outlined, Page, range, shade, tint } from '../support';

export default { title: 'Motion/Transitions', parameters: { surface: { height: 400 } } } satisfies Meta;

const EFFECTS = {
  Opacity: TransitionEffect.OPACITY,
  Slide: TransitionEffect.SLIDE,
  'Scale and rotate': TransitionEffect.scale({ x: 0, y: 0 }).combine(TransitionEffect.rotate({ angle: 90 })),
  Switch: TransitionEffect.SLIDE_SWITCH,
};

export const Effects: StoryObj = {
  render: function Render() {
    const [shown, setShown] = useState(true);
    return (
      <Page>
        <Action onClick={() => animateTo({ duration: 800 }, () => setShown(!shown))}>Show or hide</Action>
        {Object.entries(EFFECTS).map(([name, transition], index) => (
          <Stack key={name} width={200} height={56} {...outlined} clip={name === 'Switch'}>
            {shown && (
              <Text
                id={name}
                width={200}
                height={56}
                textAlign="Center"
                borderRadius={8}
                backgroundColor={tint(index)}
                transition={transition}
              >
                {name}
              </Text>
            )}
          </Stack>
        ))}
      </Page>
    );
  },
};

const LEAVING = TransitionEffect.OPACITY.combine(TransitionEffect.translate({ x: '50%' }));

/** Click a row to remove it. Scrolling plays nothing. */
export const InAList: StoryObj = {
  render: function Render() {
    const [rows, setRows] = useState(range(100));
    const remove = (row: number) =>
      animateTo({ duration: 800 }, () => setRows(rows.filter((each) => each !== row)));
    return (
      <Page>
        <List height={350} space={6}>
          <LazyForEach dataSource={rows} keyGenerator={String}>
            {(row) => (
              <ListItem id={`row-${row}`} transition={LEAVING}>
                <Text
                  width="100%"
                  height={50}
                  padding={{ left: 12 }}
                  borderRadius={8}
                  backgroundColor={tint(row)}
                  onClick={() => remove(row)}
                >
                  {`Stage ${row + 1}`}
                </Text>
              </ListItem>
            )}
          </LazyForEach>
        </List>
      </Page>
    );
  },
};

/** The picture that opens is another component than the one that was clicked. */
export const SharedGeometry: StoryObj = {
  render: function Render() {
    const [open, setOpen] = useState<number>();
    const picture = (index: number, next: number | undefined) => ({
      geometryTransition: `picture-${index}`,
      backgroundColor: shade(index),
      borderRadius: 12,
      accessibilityText: `Picture ${index + 1}`,
      onClick: () => animateTo({ duration: 800 }, () => setOpen(next)),
    });
    return (
      <Page>
        {open === undefined ? (
          <Row space={12}>
            {range(3).map((index) => (
              <Stack key={index} id={`small-${index}`} width={96} height={96} {...picture(index, index)} />
            ))}
          </Row>
        ) : (
          <Column width="100%" space={12} margin={{ top: 60 }}>
            <Stack id="large" width="100%" height={240} {...picture(open, undefined)} />
            <Caption>Click it to go back.</Caption>
          </Column>
        )}
      </Page>
    );
  },
};
