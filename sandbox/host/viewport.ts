/** A demo starts when its recipe comes this close to the viewport. */
export const NEAR = '300px';
