import type { Fields, Reply } from '../messages.js';
import { Runner } from './runner.js';

/** What the views share: a form, slots for the worker's HTML, and work that can be cancelled. */
export class View {
  readonly section: HTMLElement;
  readonly link: HTMLAnchorElement;
  readonly form: HTMLFormElement;
  readonly runner: Runner;
  /** Takes a file that was chosen or dropped. */
  onFile?: (file: File) => void;

  /** `lasting` names the slots that stay filled during work, so that a plot does not flicker. */
  constructor(
    readonly name: string,
    private readonly lasting: readonly string[] = [],
  ) {
    this.section = document.getElementById(`${name}-view`) as HTMLElement;
    this.link = document.getElementById(`${name}-link`) as HTMLAnchorElement;
    this.form = this.find('form');
    this.form.addEventListener('submit', (event) => event.preventDefault());
    this.runner = new Runner(
      name,
      (reply, isCurrent) => (isCurrent ? this.show(reply) : this.showOutdated(reply)),
      (message) => this.stop(`This browser could not run the work: ${message}`),
    );
    this.section.querySelector('.cancel')?.addEventListener('click', () => {
      // A verdict that is already shown stands, though its plot was not drawn.
      this.stop(this.slot('status').querySelector('.verdict') ? undefined : 'Cancelled.');
      this.find('[type=submit]').focus();
    });
    const chooser = this.section.querySelector<HTMLInputElement>('[type=file]');
    chooser?.addEventListener('change', (event) => {
      event.stopPropagation();
      if (chooser.files?.length) this.onFile?.(chooser.files[0]);
      chooser.value = '';
    });
  }

  find<T extends HTMLElement = HTMLInputElement>(selector: string): T {
    return this.section.querySelector(selector) as T;
  }

  field(name: string): HTMLInputElement {
    return this.find(`[name="${name}"]`);
  }

  slot(name: string): HTMLElement {
    return this.find(`[data-slot=${name}]`);
  }

  get fields(): Fields {
    return Object.fromEntries([...new FormData(this.form)].map(([name, value]) => [name, String(value)]));
  }

  /** Empties the slots, so that no answer stands beside an input that it is not about. */
  clear(status?: string, kept: readonly string[] = []): void {
    this.section.classList.remove('busy');
    for (const slot of this.section.querySelectorAll<HTMLElement>('[data-slot]:not([data-slot=status])')) {
      if (!kept.includes(slot.dataset.slot ?? '')) slot.replaceChildren();
    }
    if (status === undefined) return;
    this.slot('status').textContent = status;
    this.blame();
  }

  start(job: string, file?: File): void {
    this.clear('Working…', this.lasting);
    this.section.classList.add('busy');
    this.runner.run({ job, fields: this.fields, file });
  }

  /** Ends the work. With a status, it takes the place of the answer. */
  stop(status?: string): void {
    this.runner.cancel();
    this.section.classList.remove('busy');
    if (status !== undefined) this.clear(status);
  }

  /** The HTML comes from the worker's template tag, which has escaped all text. */
  private show({ slots = {}, download, end, invalid }: Reply): void {
    for (const [name, html] of Object.entries(slots)) this.slot(name).innerHTML = html;
    if (slots.status) this.blame(invalid);
    if (end) this.section.classList.remove('busy');
    if (end === 'failed') for (const name of this.lasting) this.slot(name).replaceChildren();
    if (download !== undefined) this.offer(download);
  }

  /** A plot follows a slider that is still moving. Nothing else of an outdated answer is shown. */
  private showOutdated({ slots = {} }: Reply): void {
    this.show({ slots: Object.fromEntries(Object.entries(slots).filter(([name]) => this.lasting.includes(name))) });
  }

  /** Marks the field that the status complains of, and no other. */
  private blame(name?: string): void {
    for (const field of this.form.querySelectorAll<HTMLInputElement>('[name]')) {
      field.ariaInvalid = field.name === name ? 'true' : null;
      if (field.name === name) field.setAttribute('aria-describedby', this.slot('status').id);
      else field.removeAttribute('aria-describedby');
    }
  }

  private offer(certificate: string): void {
    const href = URL.createObjectURL(new Blob([certificate], { type: 'application/json' }));
    const link = { href, download: 'proof.json', textContent: 'Download the certificate', className: 'button' };
    this.slot('download').replaceChildren(Object.assign(document.createElement('a'), link));
  }
}
