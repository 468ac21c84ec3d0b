export { findAccessibilityFaults } from './accessibility';
export { byId, moveTo, rectOf } from './elements';
export { eventually } from './eventually';
export { openStory, tellStorybook, tour, type OpenStory, type StoryOptions } from './stories';
export { storyIndex, type IndexEntry } from './story-index';
