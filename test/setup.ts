import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.MINSUM_SEED ?? 1) });

// No test here uses the network, and Node would read this file again in each of the many processes that they start.
delete process.env.NODE_EXTRA_CA_CERTS;
