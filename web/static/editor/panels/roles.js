// @ts-check
// Which construction each kind of wall, floor and opening has, and the project's own constructions.
import { t } from "../../state.js";
import { editor, valueAt } from "../store.js";
import { formAt } from "./answers.js";
import { controlFields } from "./forms/controls.js";
import { keyOf, sectionLists } from "./forms/form.js";
import { listOf } from "./forms/lists.js";
import { act, h, hint } from "./markup.js";
import { fold, openForm } from "./navigation.js";

/** @import {Place, Role} from "../types.js" */

// Shown before any room is drawn.
const USUAL = ["walls exterior", "walls between_dwellings", "walls inside_dwelling", "walls stairwell", "floors between_dwellings", "floors ground", "floors roof"];

/** @param {Place} place @param {string} title @param {string[]} keys Shown even while they are empty. */
export async function roleCard(place, title, keys, newName = title) {
  const { controls } = await formAt(place);
  const shown = controls.filter((each) => keys.includes(keyOf(each)) || each.fault || (each.kind === "reference" && each.value));
  return h("div", { class: "card role", role: "group", "aria-label": title, "data-key": JSON.stringify(place) },
    h("div", { class: "card-head" }, h("h4", {}, title), act(t("panel.details"), () => openForm(place), { class: "link", "aria-label": t("panel.details_of", { title }) })),
    await controlFields(shown, { title: newName }));
}

/** @param {Role[]} roles */
const cards = (roles) => Promise.all(roles.map(({ place, title, section, role }) => roleCard(place, title, section === "floors" && role !== "roof" ? ["construction", "lining"] : ["construction"])));

async function ownBuilds() {
  const own = await sectionLists(["constructions", "linings"]);
  return own.map((list) => listOf(list));
}

export async function buildsSection() {
  const [roles, title] = [editor.view?.roles ?? [], t("panel.section.builds")];
  if (!editor.view?.storeys.length) return { title, body: await ownBuilds() };
  const isEmpty = !roles.some((role) => role.used);
  const first = roles.filter((role) => role.used || valueAt(role.place) || (isEmpty && USUAL.includes(`${role.section} ${role.role}`)));
  const openings = [roleCard(["roles", "openings", "window"], t("panel.windows"), ["catalog", "mounting"]), roleCard(["roles", "openings", "door"], t("panel.doors"), ["rw_db"])];
  const overriding = editor.view.storeys.filter((storey) => valueAt([...storey.place, "roles"]));
  return {
    title,
    body: [
      hint(t("panel.roles_hint")),
      overriding.map(({ name, place }) => h("p", { class: "note" }, act(t("panel.storey_roles", { name }), () => openForm([...place, "roles"]), { class: "link" }))),
      await cards(first), await Promise.all(openings),
      await fold("unused roles", t("panel.unused_roles"), () => cards(roles.filter((role) => !first.includes(role)))),
      await fold("junctions", t("panel.junctions"), async () => (await formAt(["roles", "junctions"])).lists.map((list) => listOf(list, false))),
      await ownBuilds(),
    ],
  };
}
