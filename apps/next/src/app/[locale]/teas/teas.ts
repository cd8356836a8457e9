export const TEAS = ['green', 'black'] as const;
