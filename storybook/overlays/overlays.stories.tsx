import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Column,
  Flex,
  Row,
  Stack,
  Text,
  ThemeColor,
  useUIContext,
  type Placement,
} from 'react-arkui';
import { Action, Caption, Page, range, shade, Tile } from '../support';

export default { title: 'Overlays/Overlays', parameters: { surface: { height: 600 } } } satisfies Meta;

/** Ties an overlay to the state of its component. */
function useShown() {
  const [isShow, setShow] = useState(false);
  return [{ isShow, onDismiss: () => setShow(false) }, () => setShow(true)] as const;
}

/** Drag it between its detents. On a tablet it is a dialog, and on a desktop a popup. */
export const Sheet: StoryObj = {
  render: function Render() {
    const [shown, show] = useShown();
    const builder = (
      <Column id="stops" padding={{ left: 16, right: 16, bottom: 16 }} space={8}>
        {range(12).map((index) => (
          <Tile key={index} hue={index} width="100%" height={56}>
            Stop {index + 1}
          </Tile>
        ))}
      </Column>
    );
    const title = { title: 'Route', subtitle: '12 stops' };
    return (
      <Page>
        <Action onClick={show} bindSheet={{ ...shown, id: 'sheet', builder, title, detents: [260, 'LARGE'] }}>
          Open
        </Action>
      </Page>
    );
  },
};

export const ContentCover: StoryObj = {
  render: function Render() {
    const [shown, show] = useShown();
    const builder = (
      <Column width="100%" height="100%" justifyContent="Center" space={16}>
        <Text fontSize={24}>The whole window</Text>
        <Action onClick={shown.onDismiss}>Done</Action>
      </Column>
    );
    const backgroundColor = ThemeColor.backgroundSecondary;
    return (
      <Page>
        <Action
          onClick={show}
          bindContentCover={{ ...shown, builder, backgroundColor, accessibilityText: 'Map' }}
        >
          Open
        </Action>
      </Page>
    );
  },
};

function Tip({ placement }: { readonly placement: Placement }) {
  const [shown, show] = useShown();
  const popup = { ...shown, placement, message: 'Steep for 2 km', primaryButton: { value: 'Got it' } };
  return (
    <Action onClick={show} bindPopup={popup}>
      {placement}
    </Action>
  );
}

/** The first has no room on top, and goes under its button. */
export const Popups: StoryObj = {
  render: () => (
    <Page justifyContent="SpaceBetween">
      {(['Top', 'Right', 'BottomLeft'] as const).map((placement) => (
        <Tip key={placement} placement={placement} />
      ))}
    </Page>
  ),
};

export const ContextMenu: StoryObj = {
  render: function Render() {
    const [last, setLast] = useState('Right-click or hold');
    const builder = ['Copy', 'Move', 'Delete'].map((value) => ({ value, action: () => setLast(value) }));
    return (
      <Page>
        <Tile id="card" width="100%" height={200} focusable bindContextMenu={{ builder }}>
          {last}
        </Tile>
      </Page>
    );
  },
};

/** `useUIContext` opens these by a call. */
export const Prompts: StoryObj = {
  render: function Render() {
    const { getPromptAction, showActionSheet, showAlertDialog } = useUIContext();
    const tell = (message: string) => () => getPromptAction().showToast({ message });
    const alert = () =>
      showAlertDialog({
        title: 'Delete this trail?',
        message: 'Its photos and notes go with it.',
        primaryButton: { value: 'Keep' },
        secondaryButton: { value: 'Delete', fontColor: ThemeColor.fontWarning, action: tell('Deleted') },
      });
    const sheet = () =>
      showActionSheet({
        title: 'Share',
        sheets: ['Mail', 'Message', 'Copy a link'].map((title) => ({ title, action: tell(title) })),
        confirm: { value: 'Cancel' },
      });
    return (
      <Page>
        <Flex wrap="Wrap" space={{ main: 8, cross: 8 }}>
          <Action onClick={tell('Saved for offline use')}>Toast</Action>
          <Action onClick={alert}>Alert</Action>
          <Action onClick={sheet}>Action sheet</Action>
        </Flex>
      </Page>
    );
  },
};

/** `overlay` and `background` lie in a component's frame, and take no room. */
export const OverAndUnder: StoryObj = {
  render: () => {
    const dot = <Stack width={16} height={16} borderRadius={8} backgroundColor={shade(3)} />;
    const stripe = <Row width="100%" height={12} backgroundColor={ThemeColor.compEmphasizeSecondary} />;
    return (
      <Page>
        <Button buttonStyle="NORMAL" overlay={{ builder: dot, align: 'TopEnd' }}>
          Inbox
        </Button>
        <Text fontSize={24} background={{ builder: stripe, align: 'Bottom' }}>
          Marked text
        </Text>
        <Caption>Neither changes the layout.</Caption>
      </Page>
    );
  },
};
