import { Column, GridCol, GridRow, Row, Scroll, Stack, Surface, Text } from 'react-arkui';
import { times } from '../scenes/boxes';
import { words } from '../scenes/words';
import { Stage } from './stage';

const CARDS = times(2000, (index) => ({ title: `Place ${index}`, body: words(6 + (index % 15), index) }));

/** A GridRow lays out every card, as CSS does. A Grid would lay out only those in view. */
function Cards() {
  return (
    <Scroll width="100%" height="100%" scrollBar="Off">
      <GridRow columns={4} gutter={8}>
        {CARDS.map(({ title, body }) => (
          <GridCol key={title} span={1}>
            <Column width="100%" padding={12} space={8} alignItems="Start" backgroundColor="#f1f3f5">
              <Row space={8}>
                <Stack width={24} height={24} backgroundColor="#2f7fd1" />
                <Text fontWeight={700} lineHeight={20}>
                  {title}
                </Text>
              </Row>
              <Text fontSize={14} lineHeight={20}>
                {body}
              </Text>
            </Column>
          </GridCol>
        ))}
      </GridRow>
    </Scroll>
  );
}

function CssCards() {
  return (
    <div className="scroll">
      <div className="grid">
        {CARDS.map(({ title, body }) => (
          <div key={title} className="card">
            <div className="heading">
              <div className="icon" />
              <div className="title">{title}</div>
            </div>
            <div className="body">{body}</div>
          </div>
        ))}
      </div>
    </div>
  );
}

globalThis.stage = new Stage({
  css: `
    .scroll { height: 100%; overflow: auto; scrollbar-width: none }
    .grid { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 8px; align-items: start }
    .card { display: flex; flex-direction: column; gap: 8px; padding: 12px; background: #f1f3f5 }
    .heading { display: flex; gap: 8px; align-items: center }
    .icon { width: 24px; height: 24px; background: #2f7fd1 }
    .title { font-weight: 700; line-height: 20px }
    .body { font-size: 14px; line-height: 20px }`,
  sides: {
    'react-arkui': {
      render: () => (
        <Surface>
          <Cards />
        </Surface>
      ),
    },
    'react-dom with CSS grid and flex': { render: () => <CssCards /> },
  },
});
