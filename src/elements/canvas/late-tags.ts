import { lateTags } from '../base/late-tags.js';

export const LATE_TAGS = lateTags('art-', {
  'hexagon line polygon': () => import('./line-tags.js'),
  shape: () => import('./shape-tag.js'),
  text: () => import('./text-tag.js'),
  image: () => import('./image-tag.js'),
});
