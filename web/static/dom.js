// Builds elements. Text always goes in as text, never as markup.

export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export const button = (label, onclick, style) => el("button", { type: "button", class: style, onclick }, label);

export const field = (label, control) => el("label", {}, el("span", {}, label), control);

export function select(choices, value, onchange, attributes = {}) {
  const options = choices.map(([key, label]) => el("option", { value: key, selected: key === (value ?? "") }, label));
  return el("select", { ...attributes, onchange: (event) => onchange?.(event.target.value) }, options);
}

export function form(onsubmit, attributes, ...children) {
  return el("form", { ...attributes, onsubmit: (event) => (event.preventDefault(), onsubmit()) }, children);
}

export function table(heading, rows) {
  const head = el("thead", {}, el("tr", {}, heading.map((cell) => el("th", { scope: "col" }, cell))));
  return el("div", { class: "scroll", tabindex: 0 }, el("table", {}, head, el("tbody", {}, rows)));
}

export const tableRow = (cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell)));

export const pre = (text) => text && el("pre", { tabindex: 0 }, text);

// The server's drawings are well-formed XML with every name escaped.
export const drawing = (text) => document.adoptNode(new DOMParser().parseFromString(text, "image/svg+xml").documentElement);

export function markFault(control, message) {
  control.parentElement.querySelector(".fault")?.remove();
  control.setAttribute("aria-invalid", Boolean(message));
  if (message) control.after(el("span", { class: "fault", role: "alert" }, message));
}

// Fields of one owner share a fieldset.
export function fieldsets(controls, make) {
  const sets = new Map();
  for (const control of controls) {
    if (!sets.has(control.owner)) sets.set(control.owner, el("fieldset", {}, control.owner && el("legend", {}, control.owner)));
    sets.get(control.owner).append(make(control));
  }
  return [...sets.values()];
}

export function offerFile(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
