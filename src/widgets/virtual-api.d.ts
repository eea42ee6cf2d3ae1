declare module 'virtual:api-members' {
  export const members: Record<string, import('./script-completion').ApiMember[]>;
}

declare module 'virtual:api-types' {
  /** Declares the module `playloom`. */
  export const gameTypes: string;
  /** Declares the module `playloom/plugin`. */
  export const pluginTypes: string;
}
