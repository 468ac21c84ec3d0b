import { findAccessibilityFaults, storyIndex, tour } from './harness';

describe('every story', () => {
  const open = tour();

  test.each(storyIndex('story').map(({ id }) => id))('%s opens silently, and is accessible', async (id) => {
    const { page, errors } = await open(id);
    expect(await findAccessibilityFaults(page)).toEqual([]);
    expect(errors).toEqual([]);
  });
});
