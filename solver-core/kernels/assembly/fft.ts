export {
  addLane,
  addLanes,
  clear,
  loadComplex,
  loadFiltered,
  loadHalfSpectra,
  loadReal,
  storeComplex,
  storeHalfSpectra,
  storeReal,
} from "./fft/lines";
export { transform } from "./fft/passes";
export {
  addFiltered,
  addProduct,
  addRotated,
  addScaled,
  filter,
  filterComplex,
  mix,
  oscillate,
  pick,
  rotate,
  swapParts,
  weigh,
} from "./fft/products";
export { joinQuarters, splitQuarters } from "./fft/quarters";
