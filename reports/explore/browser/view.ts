// What the views share: a form, slots for the worker's HTML, and work that can be cancelled.
import type { Reply, Upload } from '../messages.js';
import { Runner } from './runner.js';

export class View {
  readonly section: HTMLElement;
  readonly form: HTMLFormElement;
  readonly runner: Runner;

  constructor(readonly name: string) {
    this.section = document.getElementById(`${name}-view`) as HTMLElement;
    this.form = this.find('form');
    this.form.addEventListener('submit', (event) => event.preventDefault());
    this.runner = new Runner(
      name,
      (reply, isCurrent) => isCurrent && this.show(reply),
      (message) => this.stop(`This browser could not run the work: ${message}`),
    );
    this.section.querySelector('.cancel')?.addEventListener('click', () => {
      // A verdict that is already shown stands, though its plot was not drawn.
      this.stop(this.slot('status').querySelector('.verdict') ? undefined : 'Cancelled.');
      this.find('[type=submit]').focus();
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

  get fields(): Record<string, string> {
    return Object.fromEntries([...new FormData(this.form)].map(([name, value]) => [name, String(value)]));
  }

  /** Empties the slots, so that no answer stands beside an input that it is not about. */
  clear(status: string, kept?: string): void {
    for (const slot of this.section.querySelectorAll<HTMLElement>('[data-slot]')) {
      if (slot.dataset.slot !== kept) slot.replaceChildren();
    }
    this.slot('status').textContent = status;
  }

  start(job: string, file?: Upload, kept?: string): void {
    this.clear('Working…', kept);
    this.section.classList.add('busy');
    this.runner.run({ job, fields: this.fields, file });
  }

  stop(status?: string): void {
    this.runner.cancel();
    this.section.classList.remove('busy');
    if (status !== undefined) this.clear(status);
  }

  show({ slots = {}, download, done }: Reply): void {
    for (const [name, html] of Object.entries(slots)) this.slot(name).innerHTML = html;
    if (done) this.section.classList.remove('busy');
    // A last reply with content is a complaint.
    if (done && slots.status) this.slot('plots').replaceChildren();
    if (download === undefined) return;
    const href = URL.createObjectURL(new Blob([download], { type: 'application/json' }));
    const link = { href, download: 'proof.json', textContent: 'Download the certificate', className: 'button' };
    this.slot('download').replaceChildren(Object.assign(document.createElement('a'), link));
  }

  /** A file may be chosen, or dropped anywhere on the view. */
  onFile(take: (file: Upload) => void): void {
    const input = this.find('[type=file]');
    const read = (file?: File): void =>
      void file?.arrayBuffer().then(
        (buffer) => take({ name: file.name, bytes: new Uint8Array(buffer) }),
        () => this.stop(`error: cannot read ${file.name}`),
      );
    input.addEventListener('change', () => {
      read(input.files?.[0]);
      input.value = '';
    });
    this.section.addEventListener('dragover', (event) => event.preventDefault());
    this.section.addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      read(event.dataTransfer.files[0]);
    });
  }
}
