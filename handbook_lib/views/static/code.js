// One switch shows or hides all the code of the book. It is set before the page is drawn.
(() => {
  "use strict";
  const KEY = "handbook-code";
  const root = document.documentElement;
  try {
    root.toggleAttribute("data-code", localStorage.getItem(KEY) === "shown");
  } catch {} // storage is switched off, so the choice lasts for this page

  addEventListener("DOMContentLoaded", () => {
    const button = Object.assign(document.createElement("button"), {
      type: "button", className: "hb-switch", role: "switch", textContent: "Code", title: "Show the Python behind this page",
    });
    button.ariaChecked = root.hasAttribute("data-code");
    button.addEventListener("click", () => {
      // The reader stays with the text that is at the top of the screen.
      const anchor = [...document.querySelectorAll("article :is(p, h1, h2, h3)")].find((part) => part.getBoundingClientRect().top > 0);
      const before = anchor?.getBoundingClientRect().top;
      const shown = root.toggleAttribute("data-code");
      button.ariaChecked = shown;
      if (anchor) scrollBy({ top: anchor.getBoundingClientRect().top - before, behavior: "instant" });
      try {
        localStorage.setItem(KEY, shown ? "shown" : "hidden");
      } catch {}
    });
    document.querySelector(".article-header-buttons")?.prepend(button);
  });
})();
