import { defineFeature } from '../../app/feature';
import { Animations } from './animations';

export default defineFeature({ inspector: [{ order: 45, kinds: ['object', 'instance'], component: Animations }] });
