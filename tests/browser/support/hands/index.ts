import { Finger } from './finger';
import { Keyboard } from './keyboard';
import { Mouse } from './mouse';

export const HANDS = { mouse: Mouse, touch: Finger, keyboard: Keyboard };
