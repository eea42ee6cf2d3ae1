import { isRecord } from '../../../runtime/project/schema';

export function isGDevelopProject(raw: unknown): boolean {
  return isRecord(raw) && isRecord(raw.properties) && Array.isArray(raw.layouts);
}

export function isGDevelopExtension(raw: unknown): boolean {
  return (
    isRecord(raw) &&
    typeof raw.name === 'string' &&
    ['eventsFunctions', 'eventsBasedBehaviors'].some((key) => Array.isArray(raw[key]))
  );
}
