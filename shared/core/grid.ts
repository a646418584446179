export const CELL_SIZE = 128;

/** V8 takes an array that has never held an object for another type, which would slow every loop over a cell. */
function emptyCell<T>(): T[] {
  const cell = [null as T];
  cell.pop();
  return cell;
}

/** A uniform spatial grid. An item outside the bounds is stored in the nearest cell. */
export class Grid<T> {
  readonly columns: number;
  readonly rows: number;
  /** In row-major order. */
  readonly cells: readonly T[][];
  /** The indices of the cells that hold anything. */
  readonly filled: number[] = [];

  constructor(width: number, height: number) {
    this.columns = Math.max(1, Math.ceil(width / CELL_SIZE));
    this.rows = Math.max(1, Math.ceil(height / CELL_SIZE));
    this.cells = Array.from({ length: this.columns * this.rows }, emptyCell<T>);
  }

  column(x: number): number {
    const column = (x / CELL_SIZE) | 0;
    return column < 0 ? 0 : column < this.columns ? column : this.columns - 1;
  }

  row(y: number): number {
    const row = (y / CELL_SIZE) | 0;
    return row < 0 ? 0 : row < this.rows ? row : this.rows - 1;
  }

  insert(item: T, minX: number, minY: number, maxX: number, maxY: number): void {
    for (let row = this.row(minY), lastRow = this.row(maxY); row <= lastRow; row++) {
      for (let column = this.column(minX), lastColumn = this.column(maxX); column <= lastColumn; column++) {
        const cell = this.cells[row * this.columns + column] as T[];
        if (cell.length === 0) this.filled.push(row * this.columns + column);
        cell.push(item);
      }
    }
  }

  clear(): void {
    // Popping keeps each array's capacity. Setting the length to 0 would free it, and reallocate every tick.
    for (let index = this.filled.pop(); index !== undefined; index = this.filled.pop()) {
      const cell = this.cells[index] as T[];
      while (cell.length > 0) cell.pop();
    }
  }
}
