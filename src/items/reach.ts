import type { Reach } from '../tree/kind';
import { bringBack, isWithinReach } from './bring-back';
import { seekStop } from './seek-stop';

/** The containers of items bring this along, so that an app without one does not ship it. */
export const ITEM_REACH: Reach = { covers: isWithinReach, bringBack, seekStop };
