// Adds a search box, filters, sorting and a choice of columns to each .hb-listing table.
document.querySelectorAll(".hb-listing").forEach((listing, number) => {
  "use strict";
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const bare = (text) => text.toLowerCase().replace(/[\s./_,-]/g, "");
  const order = new Intl.Collator("en", { numeric: true }).compare;
  const body = listing.querySelector("tbody");
  const heads = [...listing.querySelectorAll("th")];
  const numeric = heads.map((head) => "numeric" in head.dataset);
  const rows = [...body.rows].map((row) => {
    const cells = [...row.cells].map((cell, i) => (numeric[i] ? cell.firstChild : cell)?.textContent ?? "");
    return { row, cells, words: cells.filter((_, i) => !numeric[i]).map(bare).join("|") };
  });
  if (listing.dataset.name === "bearings") {
    for (const { row } of rows) {
      const code = row.cells[0].firstChild;
      const href = `../bench.html?${new URLSearchParams({ "bench.designation": code.textContent.trim() })}`;
      code.replaceWith(element("a", { href, textContent: code.textContent }));
    }
  }
  const value = (text) => parseFloat(text.replaceAll(" ", "").replace("−", "-"));
  const compare = (i) => (numeric[i] ? (a, b) => value(a) - value(b) : order);

  listing.id = `listing-${number}`;
  const tools = element("div", { className: "hb-tools" });
  const count = element("p", { className: "hb-key", role: "status" });
  const style = element("style");
  listing.prepend(style, tools, count);

  function tool(name, control, action) {
    const field = element("div", { className: "hb-field" });
    const label = element("label");
    label.append(element("span", { textContent: name }), control);
    field.append(label);
    tools.append(field);
    control.addEventListener("input", action);
    return control;
  }

  function menu(options) {
    const select = element("select");
    select.append(...options.map(([text, choice]) => new Option(text, choice)));
    return select;
  }

  const search = tool("Search", element("input", { type: "text", spellcheck: false }), filter);
  const menus = heads.flatMap((head, i) => {
    if (!("menu" in head.dataset)) return [];
    const values = [...new Set(rows.map(({ cells }) => cells[i]))].filter(Boolean).sort(compare(i));
    const name = [...head.children].map((part) => part.textContent).filter(Boolean).join(", ");
    return [[i, tool(name, menu([["all", ""], ...values.map((text) => [text, text])]), filter)]];
  });

  function filter() {
    const wanted = search.value.split(/\s+/).map(bare);
    let shown = 0;
    for (const { row, cells, words } of rows) {
      row.hidden = !(
        wanted.every((word) => words.includes(word)) &&
        menus.every(([i, select]) => !select.value || cells[i] === select.value)
      );
      shown += !row.hidden;
    }
    count.textContent = `${shown} of ${rows.length} ${listing.dataset.name}`;
  }

  const views = [...new Set(heads.map((head) => head.dataset.view))].filter(Boolean);
  const view = menu([...views.map((name) => [name, name]), ["all", ""]]);
  if (views.length) tool("Columns", view, layOut);

  function layOut() {
    style.textContent = heads.map(({ dataset }, i) => {
      const hidden = dataset.view && view.value && dataset.view !== view.value;
      const rule = hidden ? "display: none" : numeric[i] ? "text-align: right" : "";
      const whole = numeric[i] ? `#${listing.id} td:nth-child(${i + 1}) { white-space: nowrap }` : "";
      return `#${listing.id} tr > :nth-child(${i + 1}) { ${rule} } ${whole}`;
    }).join("\n");
  }

  heads.forEach((head, i) => {
    const button = element("button", { type: "button" });
    button.append(...head.children);
    head.append(button);
    button.addEventListener("click", () => {
      const sign = head.ariaSort === "ascending" ? -1 : 1;
      heads.forEach((other) => (other.ariaSort = null));
      head.ariaSort = sign > 0 ? "ascending" : "descending";
      // Cells without a figure go last, whichever way the column is sorted.
      const empty = (cells) => (numeric[i] ? isNaN(value(cells[i])) : !cells[i]);
      rows.sort(({ cells: a }, { cells: b }) => empty(a) - empty(b) || (empty(a) ? 0 : sign * compare(i)(a[i], b[i])));
      body.replaceChildren(...rows.map(({ row }) => row));
    });
  });
  layOut();
  filter();
});
