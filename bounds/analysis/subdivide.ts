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
    let [worst, largest] = [0, -Infinity];
    for (let i = 0; i < pieces.length; i++) {
      const value = error(pieces[i], i);
      if (i > 0 && !(value > largest)) continue;
      worst = i;
      largest = value;
    }
    if (isDone(pieces, pieces[worst])) return pieces;
    pieces.splice(worst, 1, ...split(pieces[worst]));
  }
}
