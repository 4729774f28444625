/** A run of more pieces is often a large object to V8, which needs fresh pages of memory. */
const PIECES_IN_A_RUN = 1024;
/** A longer piece, such as a data URI, is not worth a second copy. */
const LONGEST_JOINED_PIECE = 4096;

/**
 * A text that is made of many pieces. Concatenation would allocate for each and keep all alive until the text is read,
 * which for an email of 2 MB was a quarter of all garbage. So they are joined in runs.
 */
export class Output {
  #done = '';
  readonly #run: string[] = [];
  #count = 0;

  add(piece: string): void {
    if (piece === '') return;
    if (piece.length > LONGEST_JOINED_PIECE) {
      this.#done = this.text + piece;
      return;
    }
    this.#run[this.#count++] = piece;
    if (this.#count === PIECES_IN_A_RUN) this.#done = this.text;
  }

  get text(): string {
    this.#run.length = this.#count;
    this.#count = 0;
    return (this.#done += this.#run.join(''));
  }
}
