import { defineFeature } from '../../app/feature';
import { Effects } from './effects';

export default defineFeature({
  inspector: [{ order: 45, kinds: ['object', 'layer'], component: Effects }],
});
