/**
 * Terms summed so far by the series and recurrences whose length depends on their arguments. One call may
 * take a tenth of a second, so whoever bounds a formula's work reads this before and after.
 */
export const tally = { terms: 0 };
