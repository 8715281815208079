import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.MINSUM_SEED ?? 1) });
