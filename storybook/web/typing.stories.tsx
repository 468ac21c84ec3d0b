import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { LazyForEach, List, ListItem, Row, Span, Swiper, Text, TextInput, Toggle } from 'react-arkui';
import { Caption, outlined, Page, palette, range, tint } from '../support';

export default { title: 'The web/Text and typing', parameters: { surface: { height: 380 } } } satisfies Meta;

/** Select all of it and copy: each Text is a line, however it wraps. */
export const Copying: StoryObj = {
  render: () => (
    <Page width={220}>
      <Text id="first">Line 1</Text>
      <Text id="wrapped">The path climbs through larches to a tarn.</Text>
      <Text>{'落叶松林里有一条小路一直通向山顶的湖泊\nA second paragraph'}</Text>
      <Text copyOption="None" fontColor={palette.muted}>
        This is left out.
      </Text>
      <Text id="last">
        Read{' '}
        <Span fontColor={palette.accent} onClick={() => undefined}>
          the terms for hiring a mountain hut
        </Span>
      </Text>
    </Page>
  ),
};

/** The app takes its time to hand the text back, and an input method is not disturbed by it. */
export const Composing: StoryObj = {
  render: function Render() {
    const [text, setText] = useState('');
    const [heard, setHeard] = useState<readonly string[]>([]);
    function change(next: string): void {
      setHeard((all) => [...all, next]);
      setTimeout(() => setText(next), 60);
    }
    return (
      <Page>
        <TextInput id="free" accessibilityText="Free" text={text} onChange={change} />
        <TextInput id="bound" accessibilityText="Controlled" controlled text={text} onChange={change} />
        <Caption id="heard">{`Heard: ${heard.join(', ')}`}</Caption>
      </Page>
    );
  },
};

/** With `controlled`, the app has the last word. */
export const Refusing: StoryObj = {
  render: function Render() {
    const [code, setCode] = useState('');
    const strip = (next: string) => setCode(next.replace(/\D/g, ''));
    return (
      <Page>
        <TextInput id="code" placeholder="Digits only" controlled text={code} onChange={strip} />
        <TextInput id="number" placeholder="A Number field" type="Number" />
        <Row space={8}>
          <Toggle accessibilityText="Complete" controlled isOn={code.length === 4} />
          <Caption>On only with four digits</Caption>
        </Row>
      </Page>
    );
  },
};

const ROWS = range(1000);

/** Tab reaches fields that are not built yet. One that is being typed in outlasts being scrolled away. */
export const FieldsInAList: StoryObj = {
  render: () => (
    <Page>
      <List id="list" height={300} cachedCount={0} {...outlined}>
        <LazyForEach dataSource={ROWS}>
          {(index) => (
            <ListItem width="100%" height={50} padding={{ left: 12, right: 12 }}>
              {index % 20 === 0 ? (
                <TextInput id={`field-${index}`} placeholder={`Note ${index}`} />
              ) : (
                <Text>{`Row ${index}`}</Text>
              )}
            </ListItem>
          )}
        </LazyForEach>
      </List>
    </Page>
  ),
};

/** A Swiper does not turn by itself while its field is being typed in. */
export const FieldInASwiper: StoryObj = {
  render: () => (
    <Swiper autoPlay interval={1500} width="100%" height={160}>
      {range(2).map((index) => (
        <Page key={index} backgroundColor={tint(index)}>
          <TextInput id={`page-${index}`} placeholder={`Page ${index + 1}`} />
        </Page>
      ))}
    </Swiper>
  ),
};
