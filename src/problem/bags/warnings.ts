import { type Notice, notice } from '../errors.js';
import { shorten } from '../model.js';
import type { BagsModel } from './model.js';

/** What was given and has no effect. A material that is spelled in two ways shows up here. */
export function whatIsIdle({ goal, bags, materials, itemPlaces, hasCosts }: BagsModel): Notice[] {
  const warnings: Notice[] = [];
  const wanted = new Set(materials);
  const idle = bags.find(({ material }) => material && !wanted.has(material));
  if (idle && wanted.size > 0) {
    const template = '{place} is not used, because no item has its material "{material}".';
    warnings.push(notice('idle-material', template, { place: idle.place, material: shorten(idle.material) }));
  }
  if (goal === 'fit-all') return warnings;

  const offered = new Set(bags.map(({ material }) => material));
  const item = offered.has('') ? -1 : materials.findIndex((material) => !offered.has(material));
  if (item >= 0) {
    const template = '{place} is left out, because no bag serves its material.';
    warnings.push(notice('idle-item', template, { place: itemPlaces[item] }));
  }
  if (hasCosts)
    warnings.push(notice('idle-costs', 'The costs of bags count only when everything is to be fitted.'));
  return warnings;
}
