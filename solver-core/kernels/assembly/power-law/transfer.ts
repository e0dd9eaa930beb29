// From a cluster's proxies to its child's, and back. Both are `plane` points in space at each of their levels of
// the order, so the matrix is one of plane × plane for space, and a blend of the parent's levels for each child proxy.
import { addImage, addTransposedImage } from "../dense";

/** to += a·b, entry by entry. */
function addProducts(to: usize, a: usize, b: usize, count: u32): void {
  for (let z: usize = 0; z < 8 * count; z += 8)
    store<f64>(to + z, load<f64>(to + z) + load<f64>(a + z) * load<f64>(b + z));
}

export function descend(
  plane: u32,
  parentLevels: u32,
  childLevels: u32,
  matrix: usize,
  parent: usize,
  child: usize,
  work: usize,
): void {
  const row = 8 * plane;
  let blend = matrix + row * plane;
  for (let k: u32 = 0; k < parentLevels; k++) {
    memory.fill(work, 0, row);
    addImage(plane, plane, 1, matrix, row, parent + k * row, work);
    for (let l: u32 = 0; l < childLevels; l++, blend += row) addProducts(child + l * row, blend, work, plane);
  }
}

export function ascend(
  plane: u32,
  parentLevels: u32,
  childLevels: u32,
  matrix: usize,
  parent: usize,
  child: usize,
  work: usize,
): void {
  const row = 8 * plane;
  let blend = matrix + row * plane;
  for (let k: u32 = 0; k < parentLevels; k++) {
    memory.fill(work, 0, row);
    for (let l: u32 = 0; l < childLevels; l++, blend += row) addProducts(work, blend, child + l * row, plane);
    addTransposedImage(plane, plane, 1, matrix, row, work, parent + k * row);
  }
}
