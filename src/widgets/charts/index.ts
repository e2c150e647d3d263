export { barChart } from './bar-chart.js';
export { histogram } from './histogram.js';
export { lineChart } from './line-chart.js';
export { sparkline } from './sparkline.js';
