import type { ObjectSymbol } from '../../../runtime/compiler/symbols';
import type { InstructionDefinition } from '../../../runtime/extension/instructions';

/** An instruction that the picker offers. */
export interface Found {
  definition: InstructionDefinition;
  /** The object to fill in. */
  object?: ObjectSymbol;
  /** Other parameters that the phrase gives, as they would be typed. */
  typed?: Record<string, string>;
}
