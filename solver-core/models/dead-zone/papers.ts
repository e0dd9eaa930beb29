import type { Paper } from "../../problem/description.ts";
import araujo from "./cases/araujo-wetland.json" with { type: "json" };
import strauber from "./cases/strauber-box.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "strauber-box",
    citation: "Strauber (1995)",
    title: "Modified box schemes for pollutant transport in rivers with dead zones",
    method:
      "A box scheme couples only the four corners of a cell, so a step is one sweep downstream. Its weights are tuned until its numerical diffusion equals the river's dispersion. That makes it accurate on coarse grids, at the price of an error that refinement does not remove.",
    errata: [
      "The weight given after (12) lacks a factor of the Courant number, which (15) has. The tables all use Courant number 1, where the two agree.",
      "The error norm needs a square root. With it, the first case of Table III is recovered; its second case and the coarse grids of Table I are not.",
      "In Table III the schemes take in different masses from a spike on one node, and that accounts for most of the errors listed.",
      "In (19) the two exchange rates should be subtracted, not added, and the first derivative in (18) should be a third.",
      "The triangle of Section 3.3 ends at 27,500 m. The denominators of T1 and T2 need the term k²·τ1·τ2.",
      "The upwind formula has the weights of the old and new levels exchanged.",
    ],
    cases: strauber,
  },
  {
    id: "araujo-wetland",
    citation: "Araújo, Sousa and Albuquerque (2008)",
    title:
      "Longitudinal dispersion in a horizontal subsurface flow constructed wetland: a numerical solution",
    method:
      "Crank–Nicolson is applied to both zones. The storage equation has no space derivative, so it is solved for the new stored value and put into the channel's equation, which leaves one tridiagonal system a step. The model is matched to salt tests in a gravel bed.",
    errata: [
      "The advection term is half its proper size in the operator after (13), and twice it in the matrix N1; (11) is right.",
      "The factor A on the dispersion in (1) does not belong there, and advection has the wrong sign in the matrix M.",
      "The bound of Theorem 1 is reversed. The scheme needs no limit on its step.",
      "The velocities that follow from Table 1, 0.0051 to 0.0089 m/h, exceed the 0.0047 m/h of the text.",
      "The holding times of Table 1 are over ten times as long as the tests, so the curves fix only the ratio of storage volume to holding time.",
    ],
    cases: araujo,
  },
];
