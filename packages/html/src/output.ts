const PIECES_IN_A_RUN = 2048;
/** A longer run is mostly a few large texts, such as data URIs, which are not worth a second copy. */
const LONGEST_JOINED_RUN = PIECES_IN_A_RUN * 128;

/**
 * A text that is made of many pieces. Concatenation keeps every piece alive until the text is read, so each run of
 * them is joined while it is young: for a mail of 2 MB, that takes a fifth off the collector's work.
 */
export class Output {
  #done = '';
  #run = '';
  #count = 0;

  add(piece: string): void {
    this.#run += piece;
    if (++this.#count < PIECES_IN_A_RUN) return;
    // Searching a text makes the engine join it.
    if (this.#run.length < LONGEST_JOINED_RUN) /^/.test(this.#run);
    this.#done += this.#run;
    this.#run = '';
    this.#count = 0;
  }

  get text(): string {
    return this.#done + this.#run;
  }
}
