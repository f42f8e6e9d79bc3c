// @ts-check
// What follows the cursor once it is grabbed. A drag keeps names and points only, as the plan is renewed under it with each answer of the server.
import { moved } from "../geometry/copying.js";
import { isTaken, pinned, seatOn, withOpenings } from "../geometry/openings.js";
import { collision, isOpenAir, roomNamed } from "../geometry/plan.js";
import { boundsOf, facesOf, nearestFace, rectangle } from "../geometry/polygons.js";
import { pullOn, snappedCorner, snappedShift } from "../geometry/snapping.js";
import { cornerMoved, pushed, wallOf } from "../geometry/stretching.js";
import { ahead, atAngle, distance, dot, least, minus, onGrid, plus, times, unit } from "../geometry/vectors.js";
import { clearances } from "./openings.js";

/** @import {Point} from "../../types.js" */
/** @import {Plan, Room} from "../geometry/plan.js" */
/** @import {Face} from "../geometry/polygons.js" */
/** @import {Typed} from "../lengths.js" */
/** @import {Pad, Preview} from "../pad.js" */
/** @import {Target} from "../things.js" */
/** @typedef {(typed?: Typed) => Preview} Drag Typed figures take the cursor's place. Without a `plan` it cannot be dropped there. */

/** @param {Plan} before @param {Plan | null} plan @returns {Preview} */
function showing(before, plan) {
  const changed = plan?.rooms.filter((room) => !before.rooms.some((each) => each.outline === room.outline)) ?? [];
  return { plan, measured: changed.slice(0, 4).map((room) => room.outline), refused: !plan || !!collision(before, plan) };
}

/** Two figures go east and north. One goes the way of the cursor, along the nearer axis. @param {Typed} typed @param {Point} lean @returns {Point} */
export function typedShift({ lengths, degrees }, lean) {
  if (lengths.length === 2) return [lengths[0], lengths[1]];
  if (degrees !== null) return times(atAngle(degrees), lengths[0]);
  return times(unit(Math.abs(lean[0]) >= Math.abs(lean[1]) ? [lean[0], 0] : [0, lean[1]]), lengths[0]);
}

/** With Shift it keeps to an axis. @param {Pad} pad @param {Room[]} rooms @param {Point} from @param {Room[]} except @param {Typed} [typed] */
export function shiftOf(pad, rooms, from, except, typed) {
  const lean = minus(pad.cursor, from);
  if (typed) return { by: typedShift(typed, lean), guides: [] };
  const { by, guides } = snappedShift(pad.field(except), rooms, lean);
  const still = Math.abs(lean[0]) >= Math.abs(lean[1]) ? 1 : 0;
  const isLevel = pad.keys.shift || (pad.snaps && Math.abs(lean[still]) < pad.reach / 2 && Math.abs(by[still]) <= pad.viewport.grid);
  return { by: isLevel ? /** @type {Point} */ (by.with(still, 0)) : by, guides };
}

/** @param {Pad} pad @param {string[]} names @returns {Drag} */
export function roomsDrag(pad, names) {
  const from = pad.cursor;
  return (typed) => {
    const rooms = pad.roomsNamed(names);
    const { by, guides } = shiftOf(pad, rooms, from, rooms, typed);
    return { ...showing(pad.plan, moved(pad.plan, rooms, (point) => plus(point, by))), measured: [], guides, dimensions: [[from, plus(from, by)]] };
  };
}

/** @param {Pad} pad @param {Room} room @param {Face} face @param {number} outwards @param {boolean} isExact */
function pushOf(pad, room, face, outwards, isExact) {
  const faces = pad.keys.control ? [{ room, face }] : wallOf(pad.plan, { room, face }, pad.keys.shift);
  const field = pad.field(faces.map((each) => each.room));
  const pulls = isExact ? [] : faces.flatMap((each) => {
    const by = times(face.out, outwards);
    const pull = pullOn(field, { ...each.face, from: plus(each.face.from, by), to: plus(each.face.to, by) }, each.room);
    return pull ? [{ ...pull, by: pull.by * Math.sign(dot(each.face.out, face.out)) }] : [];
  });
  const pull = least(pulls, (each) => each.cost);
  const length = isExact ? outwards : pull ? outwards + pull.by : onGrid(outwards, field.grid);
  return { faces, by: times(face.out, length), guides: pull ? [pull.guide] : [] };
}

/** @param {Pad} pad @param {string} name @param {Point} at @returns {Drag} */
export function wallDrag(pad, name, at) {
  const from = pad.cursor;
  return (typed) => {
    const room = roomNamed(pad.plan, name);
    if (!room || (typed && typed.lengths.length > 1)) return {};
    const face = nearestFace(room.outline, at);
    const lean = dot(minus(pad.cursor, from), face.out);
    const push = pushOf(pad, room, face, typed ? typed.lengths[0] * (lean < -0.005 ? -1 : 1) : lean, !!typed);
    return { ...showing(pad.plan, pushed(pad.plan, [push])), guides: push.guides, dimensions: [[at, plus(at, push.by)]] };
  };
}

/** Both its walls move, or with Ctrl the corner alone. @param {Pad} pad @param {string} name @param {Point} at @returns {Drag} */
function cornerDrag(pad, name, at) {
  const from = pad.cursor;
  return (typed) => {
    const room = roomNamed(pad.plan, name);
    const index = room?.outline.findIndex((corner) => distance(corner, at) < 0.001) ?? -1;
    if (!room || index < 0) return {};
    const by = typed ? typedShift(typed, minus(pad.cursor, from)) : minus(pad.cursor, from);
    const faces = [/** @type {Face} */ (facesOf(room.outline).at(index - 1)), facesOf(room.outline)[index]];
    if (pad.keys.control || Math.abs(dot(faces[0].along, faces[1].along)) > 0.05) {
      const to = typed ? { at: plus(at, by), guides: [] } : snappedCorner(pad.field([room]), plus(at, by), room, [faces[0].from, faces[1].to]);
      return { ...showing(pad.plan, cornerMoved(pad.plan, room, index, to.at)), guides: to.guides };
    }
    const pushes = faces.map((face) => pushOf(pad, room, face, dot(by, face.out), !!typed));
    return { ...showing(pad.plan, pushed(pad.plan, pushes)), guides: pushes.flatMap((push) => push.guides) };
  };
}

/** Along the walls of its room. A typed figure is its distance from the nearer corner. @param {Pad} pad @param {string} name @param {number} index @returns {Drag} */
function openingDrag(pad, name, index) {
  const from = pad.cursor;
  return (typed) => {
    const room = roomNamed(pad.plan, name);
    const opening = room?.openings[index];
    if (!room || !opening || opening.inRoof) return {};
    const point = plus(opening.centre, minus(pad.cursor, from));
    const face = nearestFace(room.outline, point);
    let seat = seatOn(pad.plan.rooms, face, point, opening.width, pad.field());
    if (seat && typed) {
      const [[low, high], clear] = [seat.span, typed.lengths[0] + opening.width / 2];
      seat = seatOn(pad.plan.rooms, face, ahead(face.from, face.along, seat.along - low <= high - seat.along ? low + clear : high - clear), opening.width);
    }
    const was = seatOn(pad.plan.rooms, nearestFace(room.outline, opening.centre), opening.centre, opening.width);
    const isInner = (/** @type {typeof seat} */ each) => !!each?.room && !isOpenAir(each.room);
    if (!seat?.fits || (opening.type !== "door" && isInner(seat) !== isInner(was))) return { refused: true };
    const now = pinned(opening, seat.centre);
    if (isTaken(pad.plan, face, now, opening)) return { refused: true };
    return { plan: withOpenings(pad.plan, room, (all) => all.with(index, now)), dimensions: clearances(seat, opening.width) };
  };
}

/** @param {Pad} pad @param {Target} target @returns {Drag | null} */
export function dragOf(pad, target) {
  if (target.kind === "sign") return null;
  const { name } = target.room;
  if (target.kind === "wall") return wallDrag(pad, name, target.at);
  if (target.kind === "corner") return cornerDrag(pad, name, target.at);
  if (target.kind === "opening") return openingDrag(pad, name, Number(target.opening.index));
  return roomsDrag(pad, pad.chosenRooms.includes(target.room) ? pad.chosenRooms.map((room) => room.name) : [name]);
}

/** Its west and south faces stay. @param {Plan} plan @param {Room} room @param {number[]} size */
export function resized(plan, room, [width, depth]) {
  const { west, south, east, north } = boundsOf(room.outline);
  const [, right, top] = facesOf(rectangle([west, south], [east, north]));
  const pushes = [{ side: right, by: width - (east - west) }, { side: top, by: depth - (north - south) }].flatMap(({ side, by }) => facesOf(room.outline)
    .filter((face) => dot(face.out, side.out) > 0.999 && Math.abs(dot(minus(face.from, side.from), side.out)) < 0.001)
    .map((face) => ({ faces: wallOf(plan, { room, face }), by: times(side.out, by) })));
  return pushes.length < 2 ? null : pushed(plan, pushes);
}
