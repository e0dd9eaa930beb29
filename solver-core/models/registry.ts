import type { ModelDescription } from "../problem/description.ts";
import { burgersHuxley } from "./burgers-huxley/model.ts";
import { cable } from "./cable/model.ts";
import { dampedWave } from "./damped-wave/model.ts";
import { deadZone } from "./dead-zone/model.ts";
import { fractionalLaplacian } from "./fractional-laplacian/model.ts";
import { fractionalWave } from "./fractional-wave/model.ts";
import { integroDifferential } from "./integro-differential/model.ts";
import { mobileImmobile } from "./mobile-immobile/model.ts";
import { nonlocalDiffusion } from "./nonlocal-diffusion/model.ts";
import { odeSystem } from "./ode-system/model.ts";
import { planeSuperdiffusion } from "./plane-superdiffusion/model.ts";
import { reactionDiffusion } from "./reaction-diffusion/model.ts";
import { schrodinger } from "./schrodinger/model.ts";
import { seismicWave } from "./seismic-wave/model.ts";
import { spaceTimeDiffusion } from "./space-time-diffusion/model.ts";
import { superdiffusion } from "./superdiffusion/model.ts";
import { temperedDiffusion } from "./tempered-diffusion/model.ts";
import { temperedOde } from "./tempered-ode/model.ts";

/** Every model, in the order that the page lists them. */
export const models: readonly ModelDescription[] = [
  mobileImmobile,
  cable,
  burgersHuxley,
  dampedWave,
  schrodinger,
  temperedOde,
  temperedDiffusion,
  integroDifferential,
  odeSystem,
  deadZone,
  superdiffusion,
  planeSuperdiffusion,
  spaceTimeDiffusion,
  reactionDiffusion,
  fractionalLaplacian,
  nonlocalDiffusion,
  fractionalWave,
  seismicWave,
];
