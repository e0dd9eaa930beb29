// Constants of the memory recurrence. TypeScript and AssemblyScript both read this file.

// Subnormal numbers are a hundred times slower on x86, and an unfed mode decays into them and sticks there.
// So no mode is fed less than TRICKLE, and what the trickle adds up to is read as zero.
export const TRICKLE = 1e-250;
export const FLOOR = 1e-190;

// The jobs of a pass whose weights come from the table.
export const READ = 0;
export const ADVANCE = 1;
export const HIDDEN = 2;
