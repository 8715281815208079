export { orderCsv, orderLines } from './order.js';
