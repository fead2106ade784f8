import { createContext } from 'svelte';
import type { CatalogEntry } from '$lib/course/catalog';

/** The earlier sheets that the lesson on the page looks back at. */
export const [useDebriefed, provideDebriefed] = createContext<readonly CatalogEntry[]>();
