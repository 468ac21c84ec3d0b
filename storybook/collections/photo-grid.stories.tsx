import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Grid, GridItem, Image, type ImageProps } from 'react-arkui';
import { Caption, Page, picture, range } from '../support';
import { moved } from './moved';

export default {
  title: 'Collections/Photo grid',
  tags: ['autodocs'],
  parameters: { surface: { height: 560 } },
} satisfies Meta;

function Photo({ seed, ...props }: ImageProps & { readonly seed: number }) {
  return (
    <Image
      src={picture(seed, 240, 240)}
      borderRadius={12}
      accessibilityText={`Photo ${seed + 1}`}
      {...props}
    />
  );
}

/** Hold a photo for half a second, then drag it. The Grid scrolls while it is held near an edge. */
export const PhotoGrid: StoryObj = {
  name: 'Photo grid',
  render: function Render() {
    const [photos, setPhotos] = useState(() => range(24));
    return (
      <Page>
        <Caption>Hold a photo, then drag it to another place.</Caption>
        <Grid
          layoutWeight={1}
          columnsTemplate="1fr 1fr 1fr"
          columnsGap={8}
          rowsGap={8}
          scrollBar="Off"
          editMode
          supportAnimation
          onItemDragStart={(_, index) => (
            <Photo
              id="preview"
              seed={photos[index] ?? 0}
              width={112}
              height={112}
              shadow={{ radius: 24, color: '#80182431' }}
            />
          )}
          onItemDrop={(_, from, to, isSuccess) => {
            if (isSuccess) setPhotos(moved(photos, from, to));
          }}
        >
          {photos.map((seed) => (
            <GridItem key={seed} id={`photo-${seed + 1}`}>
              <Photo seed={seed} width="100%" aspectRatio={1} />
            </GridItem>
          ))}
        </Grid>
      </Page>
    );
  },
};
