import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Column, CustomDialog, Row, Text, TextInput } from 'react-arkui';
import { Action, Caption, Page } from '../support';

export default {
  title: 'Components/CustomDialog',
  component: CustomDialog,
  tags: ['autodocs'],
  parameters: { surface: { height: 420 } },
} satisfies Meta<typeof CustomDialog>;

export const Playground: StoryObj<typeof CustomDialog> = {
  args: { alignment: 'Center', autoCancel: true, accessibilityText: 'Rename' },
  render: function Render(args) {
    const [name, setName] = useState('Larch Valley');
    const [draft, setDraft] = useState<string>();
    const close = () => setDraft(undefined);
    const save = () => {
      setName(draft ?? name);
      close();
    };
    return (
      <Page>
        <Action onClick={() => setDraft(name)}>Rename</Action>
        <Caption>{name}</Caption>
        <CustomDialog {...args} isShow={draft !== undefined} onDismiss={close}>
          <Column padding={{ top: 24, left: 24, right: 24, bottom: 16 }} space={16}>
            <Text fontSize={20} fontWeight="Bold">
              Rename the trail
            </Text>
            <TextInput accessibilityText="Name" text={draft} onChange={setDraft} onSubmit={save} />
            <Row space={16}>
              <Button buttonStyle="TEXTUAL" layoutWeight={1} onClick={close}>
                Cancel
              </Button>
              <Button buttonStyle="TEXTUAL" layoutWeight={1} onClick={save}>
                Save
              </Button>
            </Row>
          </Column>
        </CustomDialog>
      </Page>
    );
  },
};
