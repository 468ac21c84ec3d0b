export { findAccessibilityFaults } from './accessibility';
export { listStories, openStory, type OpenStory, type StoryOptions } from './stories';
