/** A logger that writes every second for five days stays within these. */
export const DATA_LIMITS = {
  bytes: 32_000_000,
  lines: 500_000,
  lineLength: 20_000,
  columns: 256,
  cells: 5_000_000,
} as const;
