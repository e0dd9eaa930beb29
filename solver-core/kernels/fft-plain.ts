/** The kernel's plain twin: X_k = Σ_j x_j·exp(−2πi·jk/n) of one line of (re, im) pairs, by the sum itself. */
export function plainTransform(line: Float64Array): Float64Array {
  const length = line.length / 2;
  const cosines = Float64Array.from({ length }, (_, j) => Math.cos((2 * Math.PI * j) / length));
  const sines = Float64Array.from({ length }, (_, j) => Math.sin((2 * Math.PI * j) / length));
  const result = new Float64Array(line.length);
  for (let k = 0; k < length; k++)
    for (let j = 0; j < length; j++) {
      const power = (j * k) % length;
      result[2 * k] += line[2 * j] * cosines[power] + line[2 * j + 1] * sines[power];
      result[2 * k + 1] += line[2 * j + 1] * cosines[power] - line[2 * j] * sines[power];
    }
  return result;
}
