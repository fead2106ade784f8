import { condition } from '../conditions';

/** The largest socket is easily tapped by mistake, and its chip overrides the pull-ups at E and F. */
export const noController = condition(({ setup }) => !setup.ics.includes('IC8'), {
  de: '`IC8` steckt schon und treibt `MP.E` und `MP.F`. Tippe auf seine Mitte und ziehe es wieder heraus.',
  en: '`IC8` is fitted already, and drives `MP.E` and `MP.F`. Tap its middle and pull it out again.',
});
