import { Shapes } from 'lucide-preact';
import { defineFeature } from '../../app/feature';
import { Behaviours } from './behaviours';
import { GroupInspector, ObjectHeader, ObjectProperties, ObjectVariables } from './object-inspector';
import { ObjectList, offerObjectTypes } from './object-list';

export default defineFeature({
  tree: [{ order: 20, component: ObjectList }],
  inspector: [
    { order: 0, kinds: ['object'], component: ObjectHeader },
    { order: 20, kinds: ['object'], component: ObjectProperties },
    { order: 40, kinds: ['object'], component: Behaviours },
    { order: 50, kinds: ['object'], component: ObjectVariables },
    { order: 0, kinds: ['group'], component: GroupInspector },
  ],
  commands: [{ id: 'object.add', label: 'Add an object', icon: Shapes, run: offerObjectTypes }],
});
