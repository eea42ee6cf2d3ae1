import { defineFeature } from '../../app/feature';
import { pictureImporter } from './import-picture';

export default defineFeature({ importers: [pictureImporter] });
