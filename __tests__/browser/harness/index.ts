export { findAccessibilityFaults } from './accessibility';
export { byId, moveTo, rectOf } from './elements';
export { eventually } from './eventually';
export { openStory, tour, type OpenStory, type StoryOptions } from './stories';
export { storyIndex, type IndexEntry } from './story-index';
export { tellStorybook } from './storybook';
