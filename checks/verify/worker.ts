import { type Perform, perform } from './tasks.js';

export default ((task) => perform(task)) satisfies Perform;
