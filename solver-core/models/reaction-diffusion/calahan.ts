// Calahan's approximation e^(−z) ≈ W0 + W1/(z + C) + W2/(z + C)², and (1 − e^(−z))/z ≈ Q1/(z + C) + Q2/(z + C)².
const ROOT = Math.sqrt(3);

export const C = 3 - ROOT;
export const [W0, W1, W2] = [1 - ROOT, 12 * ROOT - 18, 72 - 42 * ROOT];
export const [Q1, Q2] = [ROOT, 15 - 9 * ROOT];
/** The last stage weighs f0 by F0_ONCE/(z + C) + F0_TWICE/(z + C)², and fa by FA_TWICE/(z + C)². */
export const [F0_ONCE, F0_TWICE, FA_TWICE] = [ROOT - 1, 8 - 5 * ROOT, 8 - 4 * ROOT];
