import { offerThreads } from "./threads/offer-threads";

offerThreads();

export { solve } from "./fractional/solve";
export { solveMaxMin } from "./fractional/max-min/solve-max-min";
export { scoreEfficiency } from "./fractional/efficiency/score-efficiency";
export type { EfficiencyOptions, MaxMinProblem, Problem, Progress, SolveOptions, Units } from "./fractional/problem";
export type { EfficiencyResult, Result } from "./fractional/result";
