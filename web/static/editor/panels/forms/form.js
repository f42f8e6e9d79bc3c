// @ts-check
// The form of any place of the project: what is common at once, and the rest under "more".
import { showProblems, t } from "../../../state.js";
import { samePlace } from "../../places.js";
import { change, freeName, valueAt } from "../../store.js";
import { formAt } from "../answers.js";
import { act, h } from "../markup.js";
import { back, fold, isNamed, side } from "../navigation.js";
import { idOf, noteRenaming, presentPlace } from "../renaming.js";
import { controlFields, ownersOf } from "./controls.js";
import { labelled, textInput } from "./fields.js";
import { listOf } from "./lists.js";

/** @import {Control, Form, Place, SubPlaces} from "../../types.js" */
/** @import {Manner} from "./controls.js" */
/** @typedef {{title: any, body: any}} Content */

// The sheet sets these, so they need not take the room of other fields.
const DRAWN = ["x", "y", "outline", "at", "ifc_id", "format"];

/** @param {{place: Place}} part */
export const keyOf = (part) => String(part.place.at(-1));

/** The lists of these sections of the project, also of those that its own form leaves out. @param {string[]} keys */
export async function sectionLists(keys) {
  const { lists } = await formAt([]);
  return Promise.all(keys.map(async (key) => lists.find((list) => keyOf(list) === key) ?? (await formAt([key])).lists[0]));
}

/** @param {Control} control */
export const isProminent = (control) => Boolean(control.fault) || control.needed || control.inferred || ((control.common || control.value !== "") && !DRAWN.includes(keyOf(control)));

/** @param {SubPlaces} list */
const isListProminent = (list) => list.common || list.entries.some((entry) => entry.present);

/** @param {Place} place */
export function nameField(place) {
  const rename = async (/** @type {string} */ typed) => {
    const name = typed.trim().replace(/\s+/g, " ");
    const [from, to] = [presentPlace(place), place.with(-1, name)];
    if (!name || samePlace(from, to)) return side.redraw();
    if (freeName(ownersOf(place.slice(0, -1)), name) !== name) return showProblems([{ message: t("panel.name_in_use", { name }) }]), side.redraw();
    const takeBack = noteRenaming(from, to);
    await change([{ op: "rename", place: from, name }]).catch((error) => (takeBack(), Promise.reject(error)));
  };
  return h("div", { class: "fields" }, labelled("entry-name", t("panel.name"), textInput("entry-name", String(place.at(-1)), rename)));
}

/**
 * @param {Place} place @param {Form} form
 * @param {Manner & {without?: string[], between?: any, folded?: string[]}} manner `between` goes under the common fields.
 */
export async function formBody(place, form, manner = {}) {
  const isWanted = (/** @type {{place: Place}} */ part) => !manner.without?.includes(keyOf(part));
  const [controls, lists] = [form.controls.filter(isWanted), form.lists.filter(isWanted)];
  const isFolded = (/** @type {{place: Place}} */ part) => manner.folded?.includes(keyOf(part));
  const first = controls.filter((each) => each.fault || each.needed || (isProminent(each) && !isFolded(each)));
  const firstLists = lists.filter((list) => isListProminent(list) && !isFolded(list));
  const [rest, restLists] = [controls.filter((each) => !first.includes(each)), lists.filter((each) => !firstLists.includes(each))];
  const more = async () => [await controlFields(rest, manner), restLists.map((list) => listOf(list))];
  const isTitle = (/** @type {SubPlaces} */ list) => samePlace(list.place, place) && list.title === form.title;
  if (!first.length && !firstLists.length && !manner.between) return more();
  return [await controlFields(first, manner), manner.between, firstLists.map((list) => listOf(list, !isTitle(list))),
    rest.length + restLists.length > 0 && (await fold(`more ${idOf(place)}`, t("panel.more"), more))];
}

/** @param {Place[]} places */
export function deleteButton(places, label = t("panel.delete")) {
  const present = places.filter((place) => place.length > 1 && valueAt(place) !== undefined);
  // From the end, since deleting from a list moves what follows.
  const ordered = present.toSorted((one, other) => Number(other.at(-1)) - Number(one.at(-1)) || 0);
  const remove = () => (change(ordered.map((place) => ({ op: "delete", place }))), back());
  return present.length > 0 && h("div", { class: "actions" }, act(label, remove, { class: "danger" }));
}

/** @param {Place} place @param {Parameters<typeof formBody>[2]} manner @returns {Promise<Content>} */
export async function formPage(place, manner = {}) {
  const form = await formAt(place);
  const [, owner, own] = form.title.match(/^(.*[“”]), (.+)$/) ?? [];
  return { title: own ? [own, h("small", {}, owner)] : form.title, body: [isNamed(place) && nameField(place), await formBody(place, form, manner), deleteButton([place])] };
}
