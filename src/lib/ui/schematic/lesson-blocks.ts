// The drawings that the open lesson shows. The bench's schematic begins with the first of them.
import { onMount } from 'svelte';
import type { DrawingName } from '$lib/cards/fdc/schematic';
import { DRAWING_NAMES } from '$lib/cards/fdc/schematic/lookup';
import type { Block } from './blocks';

const shown: Block[] = [];

/** For a figure, while it is on the page. */
export function announceBlock(block: () => Block): void {
  onMount(() => {
    const mine = block();
    shown.push(mine);
    return () => void shown.splice(shown.indexOf(mine), 1);
  });
}

export function firstBlock(): DrawingName {
  const isDrawing = (block: Block): block is DrawingName =>
    DRAWING_NAMES.some((name) => name === block);
  return shown.find(isDrawing) ?? DRAWING_NAMES[0];
}
