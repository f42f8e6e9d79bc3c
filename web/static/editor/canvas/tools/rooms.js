// @ts-check
// Draws rooms as rectangles and as outlines.
import { unusedName } from "../geometry/names.js";
import { collision, namesIn } from "../geometry/plan.js";
import { isSound, rectangle, tidied } from "../geometry/polygons.js";
import { snappedCorner, snappedRectangle } from "../geometry/snapping.js";
import { ahead, atAngle, distance, minus, plus, rounded, unit } from "../geometry/vectors.js";
import { brushOptions, stemOf } from "./brush.js";

/** @import {Point} from "../../types.js" */
/** @import {Plan} from "../geometry/plan.js" */
/** @import {Pad, Tool} from "../pad.js" */

const NARROWEST = 0.2;

/** @param {Pad} pad @param {Point[]} points @returns {Plan | null} */
function withRoom(pad, points) {
  const [{ plan, party }, outline] = [pad, tidied(points)];
  if (!isSound(outline)) return null;
  return { ...plan, rooms: [...plan.rooms, { ...party, name: unusedName(namesIn(plan), stemOf(party)), was: null, outline, openings: [], data: {} }] };
}

/** The cursor goes where typed figures lead, so that the keys can go on from there. @param {Pad} pad @param {Point} point */
function follow(pad, point) {
  pad.cursor = point;
  pad.viewport.reveal(point);
}

/** @param {Pad} pad @returns {Tool} */
export function rectangleTool(pad) {
  /** Where it was begun. It snaps anew with each size, unless it was typed. @type {{at: Point, isExact: boolean} | null} */
  let start = null;
  /** @param {Point} to */
  function corners(to) {
    const { at, isExact } = /** @type {NonNullable<typeof start>} */ (start);
    const snapped = snappedRectangle(pad.field(), at, to, pad.party);
    return isExact ? { ...snapped, from: at } : snapped;
  }
  /** @param {Point} from @param {Point} to */
  function finish(from, to) {
    const plan = minus(from, to).every((size) => Math.abs(size) >= NARROWEST) && withRoom(pad, rectangle(from, to));
    if (!plan) pad.say("canvas.too_small");
    else if (pad.commitIfFree(plan)) start = null;
  }
  return {
    hint: () => (start ? "canvas.hint.rectangle_end" : "canvas.hint.rectangle"),
    options: () => brushOptions(pad),
    isBusy: () => !!start,
    cancel: () => (start = null),
    preview() {
      if (!start) {
        const { at, guides } = snappedCorner(pad.field(), pad.cursor, pad.party);
        return { point: at, guides };
      }
      const { from, to, guides } = corners(pad.cursor);
      const outline = rectangle(from, to);
      const plan = withRoom(pad, outline);
      return { point: to, guides, areas: [outline], measured: [outline], refused: !!plan && !!collision(pad.plan, plan) };
    },
    place() {
      if (!start) return void (start = { at: pad.cursor, isExact: false });
      const { from, to } = corners(pad.cursor);
      finish(from, to);
    },
    typed({ lengths }) {
      if (lengths.length !== 2) return false;
      if (!start) {
        start = { at: [lengths[0], lengths[1]], isExact: true };
        follow(pad, start.at);
        return true;
      }
      const lean = minus(pad.cursor, start.at);
      const size = /** @type {Point} */ (lengths.map((each, axis) => (lean[axis] < -pad.reach / 2 ? -Math.abs(each) : each)));
      const { from } = corners(plus(start.at, size));
      finish(from, rounded(plus(from, size)));
      if (!start) follow(pad, plus(from, size));
      return true;
    },
  };
}

/** @param {Pad} pad @returns {Tool} */
export function outlineTool(pad) {
  /** @type {Point[]} */
  let points = [];
  const next = () => snappedCorner(pad.field(), pad.cursor, pad.party, points);
  /** @param {Point} point */
  const closes = (point) => points.length > 2 && [points[0], points[points.length - 1]].some((each) => distance(each, point) < Math.min(pad.reach, 0.09));
  function finish() {
    const plan = withRoom(pad, points);
    if (!plan) pad.say("canvas.crosses");
    else if (pad.commitIfFree(plan)) points = [];
  }
  /** @param {Point} point */
  function add(point) {
    if (pad.byKeys) follow(pad, point);
    if (closes(point)) finish();
    else if (!points.length || distance(points[points.length - 1], point) > 0.005) points = [...points, rounded(point)];
  }
  return {
    hint: () => (points.length ? "canvas.hint.outline_next" : "canvas.hint.outline"),
    options: () => brushOptions(pad),
    isBusy: () => points.length > 0,
    cancel: () => (points = []),
    back: () => (points = points.slice(0, -1)),
    preview() {
      const { at, guides } = next();
      const all = [...points, at];
      return { point: at, guides, lines: [all], areas: points.length > 1 ? [all] : [], dimensions: points.map((point, index) => [point, all[index + 1]]) };
    },
    place: () => add(points.length > 2 && distance(pad.cursor, points[0]) < pad.reach ? points[0] : next().at),
    typed({ lengths, degrees }) {
      const last = points.at(-1);
      /** @type {Point | null} */
      let point = null;
      if (lengths.length === 2) point = plus(last ?? [0, 0], [lengths[0], lengths[1]]);
      else if (last && degrees !== null) point = ahead(last, atAngle(degrees), lengths[0]);
      else if (last && distance(pad.cursor, last) > 0.005) {
        // Near an axis, the axis is meant.
        const way = unit(minus(pad.cursor, last));
        point = ahead(last, pad.snaps && way.some((each) => Math.abs(each) < 0.2) ? [Math.round(way[0]), Math.round(way[1])] : way, lengths[0]);
      }
      if (!point) return false;
      add(point);
      return true;
    },
  };
}
