import { Column, Scroll, Surface, Text } from 'react-arkui';

export function App() {
  return (
    <Surface>
      <Scroll>
        <Column>
          <Text>Hello</Text>
        </Column>
      </Scroll>
    </Surface>
  );
}
