import type { TableWriter } from "../../shared/replay/table-writer.ts";
import type { Projectile } from "../../shared/sim/world/projectile.ts";
import type { World } from "../../shared/sim/world/world.ts";
import type { Tracks } from "./entity-tracks.ts";

/** How far a shot may stray from a straight line, in pixels, before it gets another key point. */
const TOLERANCE = 2.5;

/** Where a shot would be if it had kept the velocity that it had after its latest key point. */
interface Course {
  readonly shot: Projectile;
  x: number;
  y: number;
  moveX: number;
  moveY: number;
}

/** Writes each projectile's path as key points, so that playing it back needs none of the rules of flight. */
export class ShotTracks implements Tracks {
  readonly #table: TableWriter;
  readonly #world: World;
  /** In the order of `world.projectiles`. */
  readonly #courses: Course[] = [];

  constructor(table: TableWriter, world: World) {
    this.#table = table;
    this.#world = world;
  }

  update(tick: number): void {
    const { projectiles } = this.#world;
    const courses = this.#courses;
    let kept = 0;
    for (const course of courses) {
      const { shot } = course;
      if (shot === projectiles[kept]) {
        this.#follow(course, tick);
        courses[kept++] = course;
      } else {
        // A hit cuts the last step short, which would otherwise slow the whole line before it.
        this.#write(tick - 1, shot, course.x, course.y);
        this.#write(tick, shot, shot.x, shot.y);
      }
    }
    if (kept < courses.length) courses.length = kept;
    for (; kept < projectiles.length; kept++) {
      const shot = projectiles[kept] as Projectile;
      const { x, y, moveX, moveY } = shot;
      // A shot that has not moved yet gets its first key point when it does.
      if (shot.age > 0) this.#write(tick - 1, shot, x - moveX, y - moveY);
      courses.push({ shot, x, y, moveX, moveY });
    }
  }

  writeAll(tick: number): void {
    for (const { shot } of this.#courses) this.#write(tick, shot, shot.x, shot.y);
  }

  #follow(course: Course, tick: number): void {
    const { shot } = course;
    course.x += course.moveX;
    course.y += course.moveY;
    if (shot.age > 1 && Math.abs(course.x - shot.x) + Math.abs(course.y - shot.y) <= TOLERANCE) return;
    this.#write(tick - 1, shot, shot.x - shot.moveX, shot.y - shot.moveY);
    course.x = shot.x;
    course.y = shot.y;
    course.moveX = shot.moveX;
    course.moveY = shot.moveY;
  }

  #write(tick: number, { id, stats, source }: Projectile, x: number, y: number): void {
    const table = this.#table.row(tick, id);
    table.linear("x", x);
    table.linear("y", y);
    table.json("kind", stats.kind);
    table.json("parts", stats.parts);
    table.step("side", source.side);
    table.step("by", source.by);
  }
}
