// Browsing the rules and the catalogues.
import { button, el, field, form, markFault, pre, table, tableRow } from "./dom.js";
import { Refused, remember, request, state, t } from "./state.js";

export async function libraryTab(route) {
  const [list, entry] = [el("div"), el("div", { tabindex: -1 })];
  const find = (words) => request(`${route}?lang=${state.lang}&words=${encodeURIComponent(words)}`);
  const input = el("input", { type: "search", value: state[route] });
  const open = (name) => async () => {
    entry.replaceChildren(pre((await find(name)).text));
    entry.focus();
  };
  const search = async () => {
    remember({ [route]: input.value });
    try {
      const { rows: [heading, ...rows], text } = await find(input.value);
      markFault(input, "");
      entry.replaceChildren(pre(text));
      list.replaceChildren(table(heading, rows.map(([name, ...cells]) => tableRow([button(name, open(name), "link"), ...cells]))));
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      markFault(input, error.message);
    }
  };
  const content = el("section", {}, form(search, { class: "row" }, field(t(`web.tab.${route}`), input), el("button", {}, t("web.search"))), entry, list);
  await search();
  return content;
}
