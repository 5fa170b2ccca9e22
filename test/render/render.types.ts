import { render, renderList } from "skerry/render";

declare const container: HTMLElement;
declare const template: HTMLTemplateElement;
const data = [{ id: 1, title: "Milk" }];

renderList(container, template, {
  data,
  key: (todo) => todo.id,
  update: (row, todo, index) => row.replaceChildren(`${index + 1}. ${todo.title.trim()}`),
});
renderList(container, template, {
  data,
  key: (todo) => todo.title,
  update: (row: HTMLTableRowElement) => row.cells,
});
// @ts-expect-error an object is no key
renderList(container, template, { data, key: (todo) => todo });
// @ts-expect-error the key is required
renderList(container, template, { data });
// @ts-expect-error not a template
renderList(container, container, { data, key: (todo) => todo.id });

render(container, template);
render(container, template, { data: "Ada", update: (card, name) => card.append(name.trim()) });
// @ts-expect-error the data is a number
render(container, template, { data: 1, update: (card, name) => card.append(name.trim()) });
