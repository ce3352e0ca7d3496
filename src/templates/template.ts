import type { Draft } from "./draft";

export interface TransportSize {
  readonly sources: number;
  readonly destinations: number;
}

export interface Template {
  /** What `lfp template` takes. */
  readonly id: string;
  readonly title: string;
  /** One sentence for the gallery. */
  readonly description: string;
  /** The new sheet's name, unless the workbook has one of that name already. */
  readonly sheet: string;
  /** The usual size of a template that can be drawn in others. */
  readonly size?: TransportSize;
  draw(draft: Draft, size?: TransportSize): void;
}
