import { build } from './build.js';
import { install } from './install.js';

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {() => string | undefined} fingerprint Of its inputs. `undefined` if it does not apply.
 * @property {() => boolean} hasOutput
 * @property {() => Promise<void>} run
 */

/** @type {Step[]} */
export const STEPS = [install, build];
