import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useRef, useState } from 'react';
import { Column, Divider, List, ListItem, Row, Scroll, Surface, Text, TextInput, Toggle } from 'react-arkui';
import { Action, Caption, outlined, Page, range, tint } from '../support';

export default {
  title: 'The web/In a page',
  tags: ['needs-browser'],
  parameters: { surface: false },
} satisfies Meta;

/** A Surface in a closed dialog waits for its size. */
export const InADialog: StoryObj = {
  render: function Render() {
    const dialog = useRef<HTMLDialogElement>(null);
    const [events, setEvents] = useState<readonly string[]>([]);
    const log = (event: string) => setEvents((all) => [...all, event]);
    useEffect(() => dialog.current?.show(), []);
    return (
      <dialog ref={dialog} aria-label="Stages" style={{ width: 300 }}>
        <div style={{ height: 200 }}>
          <Surface>
            <List
              height="100%"
              initialIndex={8}
              onReachEnd={() => log('end')}
              onScrollIndex={(first) => log(`from ${first}`)}
            >
              {range(14).map((index) => (
                <ListItem
                  key={index}
                  id={`row-${index}`}
                  width="100%"
                  height={40}
                  backgroundColor={tint(index)}
                >
                  <Text>{`Stage ${index}`}</Text>
                </ListItem>
              ))}
            </List>
          </Surface>
        </div>
        <output>{events.join(', ')}</output>
      </dialog>
    );
  },
};

/** Enter submits the form, and its reset button reaches the inputs. */
export const InAForm: StoryObj = {
  render: function Render() {
    const [submits, setSubmits] = useState(0);
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          setSubmits(submits + 1);
        }}
      >
        <Surface width={360} height={130}>
          <Page>
            <TextInput id="trail" accessibilityText="Trail" text="Larch" />
            <Toggle accessibilityText="Guided" />
          </Page>
        </Surface>
        <button type="reset">Reset</button> <button>Send</button> <output>{`Sent ${submits}`}</output>
      </form>
    );
  },
};

/** It follows the width of the window, and of the paper when it is printed. Try forced colours too. */
export const FullWidth: StoryObj = {
  render: () => (
    <div style={{ height: 300 }}>
      <Surface>
        <Page>
          <Row width="100%" justifyContent="SpaceBetween">
            <Text>Left edge</Text>
            <Text id="right">Right edge</Text>
          </Row>
          <Divider />
          <Row space={8}>
            <Toggle accessibilityText="On" isOn />
            <Toggle accessibilityText="Off" />
            <Toggle accessibilityText="Ticked" type="Checkbox" isOn />
            <Action>Save</Action>
            <TextInput width={120} placeholder="Name" />
          </Row>
          <Scroll id="scroll" width="100%" height={140} scrollBar="On" {...outlined}>
            <Column>
              {range(20).map((index) => (
                <Caption key={index} id={`line-${index}`}>{`Line ${index}`}</Caption>
              ))}
              <Text id="custom" fontFamily="Late">
                A font that comes late
              </Text>
            </Column>
          </Scroll>
        </Page>
      </Surface>
    </div>
  ),
};
