// Set once by `kernels/march.ts`, which says what each array holds. Arrays are given by their byte offsets.
// oxlint-disable prefer-const

export let size: usize = 0;
export let width: usize = 0;
export let intervals: f64 = 0;
export let orderLength: i32 = 0;
export let rateLength: i32 = 0;

export let orderProgram: usize = 0;
export let orderFrame: usize = 0;
export let orderSlots: usize = 0;
export let rateProgram: usize = 0;
export let rateFrame: usize = 0;
export let rateSlots: usize = 0;

export let table: usize = 0;
export let decay: usize = 0;
export let feed: usize = 0;
export let modes: usize = 0;
export let orders: usize = 0;
export let factors: usize = 0;
export let ones: usize = 0;
export let lead: usize = 0;
export let past: usize = 0;

export let u: usize = 0;
export let increment: usize = 0;
export let matrix: usize = 0;
export let change: usize = 0;
export let course: usize = 0;
