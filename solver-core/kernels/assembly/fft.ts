export {
  addLane,
  clear,
  loadComplex,
  loadHalfSpectra,
  loadReal,
  storeComplex,
  storeHalfSpectra,
  storeReal,
} from "./fft/lines";
export { transform } from "./fft/passes";
export {
  addProduct,
  addRotated,
  addScaled,
  filter,
  filterComplex,
  mix,
  pick,
  rotate,
  swapParts,
  weigh,
} from "./fft/products";
