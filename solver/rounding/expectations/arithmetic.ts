export { enclosures, type Field, floats, rationals, type Real, total } from '../../../bounds/algebras/numbers.js';
export { slotPrice } from '../../instance/slot-prices.js';
