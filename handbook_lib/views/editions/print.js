// Joins the site's pages into this one, for printing. Gives a list of what could not be fitted.
async (version) => {
  const SMALLEST = 0.6; // a table or formula may shrink this far to fit the page
  const all = (root, selector) => [...root.querySelectorAll(selector)];
  const make = (tag, className, ...children) => {
    const element = Object.assign(document.createElement(tag), { className });
    element.append(...children);
    return element;
  };
  const read = async (url) =>
    new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  const nameOf = (url) => url.pathname.replace(/.*\/book\//, "").replace(".html", "").replaceAll("/", "-");

  // The sidebar holds the pages in the order of _toc.yml.
  const home = new URL("book/index.html", location);
  const front = await read(home);
  const pages = [{ url: home }];
  for (const list of all(front, "nav.bd-links p.caption + ul")) {
    all(list, "a.reference.internal").forEach((link, place) => pages.push({
      url: new URL(link.getAttribute("href"), home),
      part: place ? "" : list.previousElementSibling.textContent.trim(),
    }));
  }

  const showEntries = (article) => {
    for (const control of all(article, ".hb-field [name]")) {
      const value = control.value.trim() || control.placeholder || "none";
      control.replaceWith(make("b", "hb-entry", value));
    }
  };

  // A solution shows its answer first or last, among other results.
  const unfoldAnswer = (cell) => {
    const first = /show\(\s*answer\b/.test(cell.querySelector(".cell_input").textContent);
    const answer = all(cell, "details.hb-result").at(first ? 0 : -1);
    if (answer?.querySelector("tr + tr")) answer.open = true;
  };

  // A listing with several views of its columns becomes as many tables as A4 needs. The first also
  // holds the columns that are in every view, and so has room for one view less.
  const splitListing = (listing) => {
    const table = listing.querySelector("table");
    const views = all(table, "th").map((heading) => heading.dataset.view);
    // Row after row would name the same few publications, which the page of sources lists.
    const names = [...new Set(views)].filter((view) => view && view !== "Source");
    if (!names.length) return;
    listing.ariaHidden = "true"; // a tag on each of 150 000 cells would be most of the file
    const groups = [names.splice(0, 2)];
    while (names.length) groups.push(names.splice(0, 3));
    listing.replaceChildren(...groups.map((shown, place) => {
      const part = table.cloneNode(true);
      const keep = views.map((view, column) => shown.includes(view) || (!view && !(place && column)));
      for (const row of part.rows) [...row.cells].forEach((cell, column) => keep[column] || cell.remove());
      part.createCaption().textContent = shown.join("; ");
      return part;
    }));
  };

  // Paper has no slider, so four of its positions stand side by side.
  const spreadSlides = (figure) => {
    const label = figure.querySelector("label"), last = +label.querySelector("input").max;
    const panels = [0, 1, 2, 3].map((third) => {
      const [drawing, setting, words] = all(figure, `[data-slide="${Math.round((third * last) / 3)}"]`);
      return make("div", "", ...drawing.children, make("p", "", make("b", "", label.firstChild.data, ...setting.childNodes, ". "), ...words.childNodes));
    });
    figure.replaceChildren(make("div", "hb-panels", ...panels), figure.querySelector("figcaption"));
  };

  const relink = (article, url) => {
    const name = nameOf(url);
    // Drawings refer to their own ids, and the formula sheet's style to its id.
    for (const element of all(article, "[id]:not(svg *, #formula-sheet)")) element.id = `${name}.${element.id}`;
    for (const image of all(article, "img")) image.src = new URL(image.getAttribute("src"), url);
    for (const link of all(article, "a[href]")) {
      const target = new URL(link.getAttribute("href"), url);
      if (target.origin !== url.origin && target.protocol !== "data:") continue;
      if (!pages.some((page) => page.url.pathname === target.pathname)) link.removeAttribute("href");
      else link.setAttribute("href", `#${nameOf(target)}${target.hash.replace("#", ".")}`);
    }
  };

  const articles = await Promise.all(pages.map(async ({ url }) => {
    const article = document.adoptNode((await read(url)).querySelector("article.bd-article"));
    const unwanted = "script, link, .headerlink, .toctree-wrapper, .hb-status, [type=range], " +
      ".hb-designer > :is(p, fieldset), .hb-panel:not([open]), .cell_input, .hb-check, [type=radio]";
    all(article, ".cell.tag_solution").forEach(unfoldAnswer);
    all(article, ".hb-slides").forEach(spreadSlides);
    all(article, unwanted).forEach((element) => element.remove());
    all(article, ".hb-aside, .hb-solution").forEach((details) => { details.open = true; });
    all(article, ".hb-listing").forEach(splitListing);
    showEntries(article);
    relink(article, url);
    article.id = nameOf(url);
    return article;
  }));

  const titleOf = (article) => article.querySelector("h1").textContent.trim();
  document.title = titleOf(articles[0]);
  const contents = make("nav", "hb-contents", make("p", "hb-book", document.title), make("p", "", `Version ${version}`));
  articles.slice(1).forEach((article, place) => {
    const { part } = pages[place + 1];
    if (part) contents.append(make("p", "hb-part", part));
    const line = make("a", "", make("span", "", titleOf(article)), make("span", "hb-page"));
    contents.append(Object.assign(line, { href: `#${article.id}` }));
  });
  window.numberContents = (numbers) => all(contents, "a").forEach((line) => {
    line.lastChild.textContent = numbers[line.hash.slice(1)] ?? "";
  });
  document.body.append(contents, ...articles);

  window.MathJax = { options: { processHtmlClass: "math", enableMenu: false, enableAssistiveMml: false } };
  await new Promise((onload, onerror) => document.head.append(
    Object.assign(document.createElement("script"), { src: "_static/mathjax/tex-chtml.js", onload, onerror })));
  await MathJax.startup.promise;
  document.body.getBoundingClientRect(); // a font loads only once a layout needs it
  await Promise.all([document.fonts.ready, ...all(document, "img").map((image) => image.decode())]);

  const faults = [];
  const fault = (element, what) =>
    faults.push(`${element.closest("article").id}: ${what}: ${element.textContent.trim().slice(0, 60)}`);
  const scale = (element) => {
    const box = element.getBoundingClientRect();
    const parent = element.parentElement.closest("div, section, td, li, details");
    const room = parent.getBoundingClientRect().width;
    return box.width > room + 1 ? room / box.width : 1;
  };
  // Measured first and changed afterwards, since every change lays the whole book out again.
  const wide = all(document, "table, mjx-container[display] > mjx-math").map((element) => [element, scale(element)]);
  for (const [element, zoom] of wide.filter(([, zoom]) => zoom < 1)) {
    element.style.zoom = Math.max(zoom * 0.98, SMALLEST);
    if (zoom < SMALLEST) fault(element, "too wide for the page");
  }
  all(document, "mjx-merror, .math:not(:has(mjx-container))").forEach((element) => fault(element, "not typeset"));
  return faults;
}
