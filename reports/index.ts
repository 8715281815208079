export { orderCsv, orderLines } from './order.js';
export { type ReportFiles, runReport } from './run/report.js';
export { solutionReport } from './solution/report.js';
