// Subnormal numbers are a hundred times slower on x86, and an unfed mode decays into them and sticks there.
// So no mode is fed less than TRICKLE, and what the trickle adds up to is read as zero.
export const TRICKLE: f64 = 1e-250;
export const FLOOR: f64 = 1e-190;
