export interface Subdivision<Piece> {
  /** The piece for which this is largest is split next; of equals, the first. */
  error(piece: Piece, index: number): number;
  isDone(pieces: readonly Piece[], worst: Piece): boolean;
  split(piece: Piece): readonly Piece[];
}

/** Splits the worst piece again and again. Its parts take its place, so the pieces stay in order. */
export function subdivide<Piece>(start: readonly Piece[], { error, isDone, split }: Subdivision<Piece>): Piece[] {
  const pieces = [...start];
  for (;;) {
    const errors = pieces.map(error);
    const worst = errors.reduce((largest, value, i) => (value > errors[largest] ? i : largest), 0);
    if (isDone(pieces, pieces[worst])) return pieces;
    pieces.splice(worst, 1, ...split(pieces[worst]));
  }
}
