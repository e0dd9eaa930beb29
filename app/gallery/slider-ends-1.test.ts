import { testSliderEnds } from "../../solver-core/testing/slider-ends.ts";

await testSliderEnds(0);
