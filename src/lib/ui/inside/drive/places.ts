// Where things are in the picture of the mechanism, in millimetres from the spindle.
import { INDEX_HOLE_DISTANCE, JACKET_SIZE } from '$lib/floppy/geometry';

/** Clockwise from the head. */
export const INDEX_SENSOR_DEGREES = -75;
const radians = (INDEX_SENSOR_DEGREES * Math.PI) / 180;

export const INDEX_SENSOR = {
  x: INDEX_HOLE_DISTANCE * Math.cos(radians),
  y: INDEX_HOLE_DISTANCE * Math.sin(radians),
};
export const NOTCH = { x: -34, y: 2 - JACKET_SIZE / 2 };
