/** The timeline's length, in the frame and on the page. */
export const MAX_EVENTS = 300;
export const MAX_CHANGES = 8;
export const MAX_COMPONENTS = 150;
export const MAX_HOOKS = 100;
export const MAX_LEAKS = 100;
/** For names, and for values that are told in one line. */
export const MAX_LABEL = 120;
