/** An 8085 source, assembled by src/tools/firmware-plugin.ts. */
declare module '*.asm?rom' {
  /** From the lowest address that holds a byte to the highest, with FF in the gaps. */
  const rom: Uint8Array;
  export default rom;

  /** By name in capitals. */
  export const symbols: Readonly<Record<string, number>>;
}
