// What the march asks of JavaScript. The functions are the engine's own, so a formula has one value on both sides.

export declare function sin(x: f64): f64;
export declare function cos(x: f64): f64;
export declare function exp(x: f64): f64;
/** A tape's call of this number. The tape is known by the address of its frame. */
export declare function call(frame: usize, index: i32): f64;
/** The order of an unknown whose formula gave a value outside (0, 1]. It may throw. */
export declare function checkedOrder(unknown: usize, t: f64): f64;
/** Solves a step that plain Newton passes did not, into `u` and `increment`. It may throw. */
export declare function solveWithCare(t: f64): void;
