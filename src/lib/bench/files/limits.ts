import { TAPE_LENGTH } from '$lib/cards/cassette/recorder';

export const PROGRAM_FILE_LIMIT = 1024 * 1024;
/** In UTF-16 a full tape is twice as long. */
export const TAPE_FILE_LIMIT = 2 * TAPE_LENGTH;
