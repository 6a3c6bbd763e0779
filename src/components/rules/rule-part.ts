import { Part } from '../base/part.js';
import { RuleWords } from './rule-words.js';

/** A part that speaks of rules. */
export class RulePart extends Part {
  private lastWords?: RuleWords;

  protected get words(): RuleWords {
    if (this.lastWords?.wording !== this.wording) this.lastWords = new RuleWords(this.wording);
    return this.lastWords;
  }
}
