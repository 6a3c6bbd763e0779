export { knownUnit, unitInHeader } from '../../sheet/amounts/units.js';
