// Remakes the guide's plot from a run of the two statements that it shows.
import { writeFileSync } from 'node:fs';
import { verifyRun } from 'minsum/checks';
import { runReport } from 'minsum/reports';

const run = await verifyRun(['conjecture-13.3', 'theorem-5-sharp']);
writeFileSync('docs/images/margin.svg', runReport(run)['plots/margin.svg']);
