import type { Meta, StoryObj } from '@storybook/react-vite';
import { Column, Image, List, ListItem, Row, Scroll, Stack, TabContent, Tabs, Text } from 'react-arkui';
import { palette, picture, range } from '../support';

export default { title: 'Collections/Header above tabs', tags: ['autodocs'] } satisfies Meta;

/** Going forward the page moves first, until the header is gone. Going back the list does. */
const HEADER_FIRST = { scrollForward: 'PARENT_FIRST', scrollBackward: 'SELF_FIRST' } as const;

/** The Tabs is as high as the Scroll, so its bar stops at the top once the header has scrolled away. */
export const HeaderAboveTabs: StoryObj = {
  name: 'Header above tabs',
  render: () => (
    <Scroll width="100%" height="100%" scrollBar="Off" backgroundColor={palette.canvas}>
      <Column width="100%">
        <Stack id="header" width="100%" height={240} alignContent="BottomStart">
          <Image src={picture(4, 900, 400)} width="100%" height="100%" accessibilityText="" />
          <Text padding={16} fontSize={28} fontWeight="Bold" fontColor={palette.paper}>
            Blue ridges
          </Text>
        </Stack>
        <Tabs id="tabs" height="100%" barBackgroundColor={palette.paper}>
          {['Walk', 'Hut', 'Lake'].map((kind, hue) => (
            <TabContent key={kind} tabBar={`${kind}s`}>
              <List
                width="100%"
                height="100%"
                space={8}
                padding={{ left: 12, right: 12 }}
                contentStartOffset={12}
                contentEndOffset={12}
                nestedScroll={HEADER_FIRST}
              >
                {range(30).map((index) => (
                  <ListItem key={index} id={`${kind}-${index + 1}`}>
                    <Row
                      width="100%"
                      height={64}
                      space={12}
                      padding={12}
                      borderRadius={12}
                      backgroundColor={palette.paper}
                    >
                      <Image
                        src={picture(index + hue, 80, 80)}
                        width={40}
                        height={40}
                        borderRadius={8}
                        accessibilityText=""
                      />
                      <Text>
                        {kind} {index + 1}
                      </Text>
                    </Row>
                  </ListItem>
                ))}
              </List>
            </TabContent>
          ))}
        </Tabs>
      </Column>
    </Scroll>
  ),
};
