import { type Locale, UserError } from '../../runtime/extension';
import { type ShownLine, showLine } from './yarn/markup';
import {
  type Beat,
  freshProgress,
  type Line,
  MAX_SILENT_STEPS,
  type Option,
  type Progress,
  type Runner,
} from './yarn/runner';

const NO_LINE: ShownLine = Object.freeze({ text: '', speaker: '', speechStart: 0, marks: [], commands: [] });
const MAX_UNREAD_COMMANDS = 100;
const shownLines = new WeakMap<Line, { locale: Locale; keepsTags: boolean; shown: ShownLine }>();

/** A command's name and parameters. Quotation marks keep words together. */
function wordsOf(command: string): string[] {
  return [...command.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
}

/** A dialogue as the player meets it: a line being typed, a choice, or a pause. */
export abstract class Conversation {
  progress = freshProgress();
  /** `command` while a `<<wait>>` between two lines lasts. */
  stage: '' | 'text' | 'options' | 'command' = '';
  /** It stays while the options that follow it are shown. */
  line: Line | undefined = undefined;
  options: Option[] = [];
  selected = -1;
  selectionChanged = false;
  /** How much of the line has been typed. */
  typed = 0;
  /** Commands that no event has read yet, and the one that was read last. */
  commands: string[][] = [];
  command: string[] = [];
  /** In seconds. */
  waiting = 0;
  /** A dialogue box shows it. Otherwise Yarn 1 keeps GDevelop's habits: its tags stay, and its last line ends it. */
  isBoxed = false;
  private fired = 0;
  /** Yarn 1 runs one beat ahead of the line that is shown. */
  private upcoming: Beat | undefined = undefined;
  private hasLingered = false;

  abstract runner(progress: Progress): Runner;
  abstract locale(): Locale;

  get shown(): ShownLine {
    return this.line ? this.show(this.line) : NO_LINE;
  }

  get isTyped(): boolean {
    return this.stage === 'text' && this.typed >= this.shown.text.length;
  }

  get typedText(): string {
    const { text, commands } = this.shown;
    // GDevelop shows one letter more than it has counted, unless the line opens with a command.
    const end = this.typed + (this.hasOldHabits && commands[0]?.at !== 0 ? 1 : 0);
    return text.slice(0, end + (/[\uDC00-\uDFFF]/.test(text.charAt(end)) ? 1 : 0));
  }

  /** The title of the node that the player is in. */
  get node(): string {
    return this.stage === 'text' && this.line ? this.line.node : this.progress.node;
  }

  private get hasOldHabits(): boolean {
    return this.line?.classic === true && !this.isBoxed;
  }

  show(line: Line): ShownLine {
    const [locale, keepsTags] = [this.locale(), line.classic && !this.isBoxed];
    const known = shownLines.get(line);
    if (known?.locale === locale && known.keepsTags === keepsTags) return known.shown;
    const shown = showLine(line, locale, keepsTags);
    shownLines.set(line, { locale, keepsTags, shown });
    return shown;
  }

  start(node: string): void {
    this.runner(this.progress).start(node);
    Object.assign(this, { commands: [], command: [], waiting: 0, upcoming: undefined, line: undefined });
    this.proceed();
  }

  stop(): void {
    Object.assign(this, { stage: '', line: undefined, options: [], selected: -1, waiting: 0, upcoming: undefined });
    this.progress.node = '';
  }

  next(): void {
    if (this.stage !== 'text' || this.waiting > 0) return;
    this.finishTyping();
    this.proceed();
  }

  type(letters: number): void {
    for (let left = letters; left >= 1 && this.waiting <= 0 && this.stage === 'text' && !this.isTyped; left--) {
      this.typed++;
      this.fireReached();
    }
  }

  finishTyping(): void {
    if (this.stage !== 'text') return;
    this.typed = this.shown.text.length;
    while (this.fireReached()) this.waiting = 0;
    this.waiting = 0;
  }

  select(index: number): void {
    if (this.stage !== 'options') return;
    this.selected = Math.max(0, Math.min(this.options.length - 1, Math.floor(index) || 0));
    this.selectionChanged = true;
  }

  moveSelection(by: 1 | -1): void {
    const { length } = this.options;
    this.select(this.selected < 0 ? (by > 0 ? 0 : length - 1) : (this.selected + by + length) % length);
  }

  choose(index: number): void {
    const option = this.stage === 'options' ? this.options[index] : undefined;
    if (!option) return;
    this.runner(this.progress).choose(option);
    this.line = undefined;
    this.proceed();
  }

  /** Each command is given out once. */
  takeCommand(name: string): boolean {
    const at = this.commands.findIndex((words) => words[0] === name);
    if (at >= 0) [this.command] = this.commands.splice(at, 1);
    return at >= 0;
  }

  pass(seconds: number): void {
    if (this.hasOldHabits && this.upcoming?.is === 'end' && this.isTyped) {
      if (this.hasLingered) this.stop();
      this.hasLingered = true;
    }
    if (this.waiting <= 0) return;
    this.waiting -= seconds;
    if (this.waiting > 1e-9) return;
    this.waiting = 0;
    if (this.stage === 'command') this.proceed();
    else this.fireReached();
  }

  private proceed(): void {
    try {
      const runner = this.runner(this.progress);
      for (let budget = MAX_SILENT_STEPS; budget > 0; budget--) {
        const beat = this.upcoming ?? runner.next();
        this.upcoming = undefined;
        if (this.present(beat, runner)) return;
      }
      throw new UserError('The dialogue jumps round and round in “{{node}}”, so it was stopped.', {
        node: this.progress.node,
      });
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  /** Says whether the dialogue rests here. */
  private present(beat: Beat, runner: Runner): boolean {
    Object.assign(this, { options: [], selected: -1, selectionChanged: false });
    if (beat.is === 'end') this.stop();
    if (beat.is === 'options')
      Object.assign(this, {
        stage: 'options',
        options: beat.options.filter(({ isAvailable }) => isAvailable),
        selectionChanged: true,
      });
    if (beat.is === 'line') {
      Object.assign(this, { stage: 'text', line: beat.line, typed: 0, fired: 0, hasLingered: false });
      if (beat.line.classic) this.upcoming = runner.next();
      this.fireReached();
    }
    if (beat.is !== 'command') return true;
    this.stage = 'command';
    this.fire(beat.text, beat.classic);
    return this.waiting > 0;
  }

  /** Fires the commands that typing has reached, up to a wait. Says whether there were any. */
  private fireReached(): boolean {
    const { commands, text } = this.shown;
    const before = this.fired;
    while (this.waiting <= 0 && Math.min(commands[this.fired]?.at, text.length) <= this.typed)
      this.fire(commands[this.fired++].text, this.line?.classic === true);
    return this.fired > before;
  }

  private fire(command: string, classic: boolean): void {
    const words = wordsOf(command);
    // Yarn 2 waits in seconds, and GDevelop's Yarn 1 in milliseconds.
    if (words[0] === 'wait') this.waiting = (Number(words[1]) || 0) / (classic ? 1000 : 1);
    this.commands = [...this.commands.slice(1 - MAX_UNREAD_COMMANDS), words];
  }
}
