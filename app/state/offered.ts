import { create } from "zustand";

/** Measured data that wait for the view "Fit data" to read them: a file, or pasted text. */
export const useOffered = create<{ source?: File | string }>(() => ({}));
