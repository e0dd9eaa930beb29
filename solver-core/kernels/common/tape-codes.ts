// The instructions of a formula's tape. TypeScript and AssemblyScript both read this file.

/** An instruction is a code, the slot of its result, and two operands. */
export const WIDTH = 4;

export const ADD = 0;
export const SUBTRACT = 1;
export const MULTIPLY = 2;
export const DIVIDE = 3;
export const NEGATE = 4;
export const LESS = 5;
export const AT_MOST = 6;
export const EQUAL = 7;
export const SIN = 8;
export const COS = 9;
export const EXP = 10;
export const CALL = 11;
export const BRANCH = 12;
export const COPY_AND_JUMP = 13;
