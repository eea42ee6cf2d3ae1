import { defineFeature } from '../../app/feature';
import { LayerSettings } from './layer-settings';

export default defineFeature({ inspector: [{ order: 25, kinds: ['layer'], component: LayerSettings }] });
