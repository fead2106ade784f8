// Between a track's flux changes and its sectors, without a drive or a controller.
export { decodeTrack } from './format/decode-track';
export { encodeTrack, type TrackLayout } from './format/encode-track';
export type { DecodedSector, Sector } from './format/sector';
