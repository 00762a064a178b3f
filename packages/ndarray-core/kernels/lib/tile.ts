// A tile is `groups × rows × width` elements in row-major order, and is reduced along its rows: one
// line of `rows` elements for each of `groups × width` results. Loops over a tile may read and write
// up to 64 bytes past its end.

/** All about a tile but its width, which a loop takes as `n`. */
export class Tile {
  groups: i32;
  rows: i32;
  /** How many rows of the same lines came before. */
  first: i32;
  /** The address of what those rows left behind, an element a line. */
  carry: usize;
}

const TILE = memory.data(offsetof<Tile>(), 4);

/** Describes the tile of this call. The dispatchers hand its address to a loop as operand `b`. */
export function describeTile(groups: i32, rows: i32, first: i32 = 0, carry: usize = 0): usize {
  const tile = changetype<Tile>(TILE);
  tile.groups = groups;
  tile.rows = rows;
  tile.first = first;
  tile.carry = carry;
  return TILE;
}
