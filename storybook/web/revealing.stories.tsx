import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef, useState, type ReactElement } from 'react';
import {
  Column,
  LazyForEach,
  List,
  ListItem,
  Row,
  Scroll,
  Text,
  type IDataSource,
  type Scroller,
  type ScrollProps,
} from 'react-arkui';
import { Action, Caption, outlined, Page, range, tint } from '../support';

export default { title: 'The web/Revealing', parameters: { surface: { height: 380 } } } satisfies Meta;

const MILLION: IDataSource<number> = {
  totalCount: () => 1_000_000,
  getData: (index) => index,
  registerDataChangeListener: () => undefined,
  unregisterDataChangeListener: () => undefined,
};

function Cell({ name, index }: { readonly name: string; readonly index: number }) {
  return (
    <Text
      id={`${name}-${index}`}
      width={200}
      height={50}
      padding={{ left: 12 }}
      backgroundColor={tint(index)}
    >
      {`${name} ${index}`}
    </Text>
  );
}

/** A Scroll with its offset under it. */
function Watched({ children, ...props }: ScrollProps): ReactElement {
  const scroller = useRef<Scroller>(null);
  const [offset, setOffset] = useState(0);
  const read = () => {
    const { xOffset = 0, yOffset = 0 } = scroller.current?.currentOffset() ?? {};
    setOffset(xOffset + yOffset);
  };
  return (
    <Page>
      <Scroll id="scroll" ref={scroller} width={300} height={300} {...outlined} {...props} onDidScroll={read}>
        {children}
      </Scroll>
      <Caption id="offset">{`Offset ${offset}`}</Caption>
    </Page>
  );
}

/** Search the page for "Row 30", or select some text and drag past the edge. */
export const Rows: StoryObj = {
  render: () => (
    <Watched>
      <Column>
        {range(60).map((index) => (
          <Cell key={index} name="Row" index={index} />
        ))}
      </Column>
    </Watched>
  ),
};

/** Search for "Shelf 20 book 9": both containers scroll. */
export const Nested: StoryObj = {
  render: () => (
    <Watched>
      <Column>
        {range(30).map((shelf) => (
          <Scroll key={shelf} scrollable="Horizontal" width={300} height={50} scrollBar="Off">
            <Row>
              {range(10).map((index) => (
                <Cell key={index} name={`Shelf ${shelf} book`} index={index} />
              ))}
            </Row>
          </Scroll>
        ))}
      </Column>
    </Watched>
  ),
};

/** A List has elements for the items in view and for `cachedCount` more on each side. */
export const Items: StoryObj = {
  render: function Render() {
    const [first, setFirst] = useState(0);
    return (
      <Page>
        <List
          id="scroll"
          width={300}
          height={300}
          cachedCount={10}
          initialIndex={500_000}
          onScrollIndex={setFirst}
        >
          <LazyForEach dataSource={MILLION}>
            {(index) => (
              <ListItem>
                <Cell name="Row" index={index} />
              </ListItem>
            )}
          </LazyForEach>
        </List>
        <Caption id="offset">{`First ${first}`}</Caption>
      </Page>
    );
  },
};

/** Tab and Shift+Tab scroll no further than it takes to show the focus. */
export const Buttons: StoryObj = {
  render: () => (
    <Watched>
      <Column>
        {range(60).map((index) => (
          <Action key={index} id={`button-${index}`} height={50}>{`Button ${index}`}</Action>
        ))}
      </Column>
    </Watched>
  ),
};
