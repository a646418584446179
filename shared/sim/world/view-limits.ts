// What bounds a player's view. The camera keeps to these, and the server's interest management relies on them.

/** Without this limit, a very wide or tall window would show enemies long before they could see the player. */
export const MAX_VISIBLE_SIDE = 2000;
/** How far the view is moved in the direction of the ship's aim. */
export const AIM_LEAD = 70;
/** The view stops this far past the map's edge, which moves the ship off its centre. */
export const EDGE_MARGIN = 150;
