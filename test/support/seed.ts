import fc from "fast-check";

// One seed makes every property test repeatable. Set SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
