// The search page. A bearing's code leads to its bench page, and words to their section.
(async () => {
  "use strict";
  const folder = new URL("search/", document.currentScript.src);
  const AT_ONCE = 10;
  const ASIDE = /\/(api|index|calculators|sources|course\/\w+)\.html|#exercises/; // they mention all and teach none
  const SMALL = new Set("a an and are can do does for how i in is it my of on or should the to what when which why with".split(" "));
  const page = document.querySelector(".hb-search");
  const [form, entry, status, list, more] = ["form", "input", "[role=status]", "ol", "button"].map((part) => page.querySelector(part));
  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };
  const bare = (text) => text.toUpperCase().replace(/[^A-Z0-9]/g, "");
  const plain = (text) => ` ${text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;

  let pagefind, codes, spellings;
  entry.value = new URLSearchParams(location.search).get("q") ?? "";
  try {
    const read = (name) => fetch(folder + name).then((response) => response.json());
    [pagefind, codes, spellings] = await Promise.all([import(`${folder}pagefind.js`), read("codes.json"), read("spellings.json")]);
    await pagefind.options({ excerptLength: 26, ranking: { pageLength: 0.3, metaWeights: { title: 5, page: 2, address: 0 } } });
  } catch {
    status.textContent = location.protocol === "file:"
      ? "The search needs a server: run python -m http.server in _build/html."
      : "The search did not load: check the connection and reload the page.";
    return;
  }
  const bareCodes = codes.map(bare);
  const numbers = new Set(codes.flatMap((code) => code.match(/\d{4,}/g) ?? []));

  // What may be a code gets a link to the bench, which reads far more than the tables list.
  function bearing(query) {
    const typed = bare(query);
    if (!/\d.*\d/.test(typed)) return null;
    const starting = codes.filter((_, i) => bareCodes[i].startsWith(typed));
    const holding = codes.filter((_, i) => typed.length > 3 && bareCodes[i].indexOf(typed) > 0);
    const listed = [...starting, ...holding];
    const sure = listed.length > 0 || /^\d[\d.,\s]*[x×*][\d.,\s]+[x×*]/i.test(query)
      || (query.match(/\d{4,}/g) ?? []).some((number) => numbers.has(number))
      || bareCodes.some((code) => code.length > 3 && typed.includes(code));
    const link = (code, text) => element("a", { href: `book/bench.html?${new URLSearchParams({ "bench.designation": code })}` }, text);
    const spread = listed.filter((_, i) => i % Math.ceil(listed.length / 12) === 0);
    const item = element("li", {}, link(query, `${query} at the bench`), element("small", {}, "Your bearing"),
      element("p", {}, `${sure ? "Its" : "If that is a bearing's code: its"} meaning, replacements, preload, speed, grease, seats and spacer.`),
      element("p", { className: "hb-codes" }, ...spread.map((code) => link(code, code))));
    return { item, sure };
  }

  // Lower is better: a heading that is the phrase, its meaning in the glossary, a heading with all
  // its words, text with the phrase, and last text with its words apart.
  function rank({ meta, content }, phrases, stems) {
    const [title, text] = [meta.title, content].map((part) => plain(part) + plain(part.replaceAll("-", "")));
    const term = meta.address.includes("#term-");
    const hasPhrase = (within) => phrases.some((phrase) => within.includes(phrase) || within.includes(`${phrase.trimEnd()}s `));
    const hasWords = (within) => stems.every((stem) => within.includes(` ${stem}`));
    const aside = 1.5 * ASIDE.test(meta.address);
    if (meta.title.split(", ").some((name) => phrases.includes(plain(name)))) return term + 2 * aside;
    if (hasPhrase(title) || hasWords(title)) return 2 + aside + 0.5 * term;
    if (hasPhrase(text)) return 3 + aside;
    return hasWords(title + text) ? 4 + aside : Infinity; // Pagefind offers near misses too
  }

  // The glossary's other spellings of a term count as the term.
  async function sections(query) {
    const joined = (text) => plain(text).replaceAll(" ", "");
    const same = spellings.filter((names) => names.map(joined).includes(joined(query))).flat();
    const phrases = [...new Set([query, ...same].map(plain))];
    const words = plain(query).trim().split(" ");
    const telling = same.length || words.every((word) => SMALL.has(word)) ? words : words.filter((word) => !SMALL.has(word));
    const stems = same.length ? [phrases[0].slice(1)] : telling.map((word) => word.replace(/(?<=\p{L}{3})(ing|ed|es|e|s|y)$/u, ""));
    const texts = new Set([query, telling.join(" "), ...phrases.map((phrase) => phrase.trim())]);
    const searches = await Promise.all([...texts].map((text) => pagefind.search(text)));
    const hits = searches.flatMap(({ results }) => results.slice(0, 50)).sort((a, b) => b.score - a.score);
    const found = await Promise.all(hits.filter((hit, i) => hits.findIndex(({ id }) => id === hit.id) === i).map((hit) => hit.data()));
    return found.map((one) => [rank(one, phrases, stems), one]).filter(([place]) => place < Infinity)
      .sort(([a], [b]) => a - b).map(([, one]) => one);
  }

  const result = ({ meta, excerpt }) => element("li", {}, element("a", { href: meta.address }, meta.title),
    element("small", {}, meta.page === meta.title ? "" : meta.page), element("p", { innerHTML: excerpt }));

  async function search() {
    const query = entry.value.trim();
    history.replaceState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
    const items = query ? (await sections(query)).map(result) : [];
    if (query !== entry.value.trim()) return;
    const code = bearing(query);
    if (code) items.splice(code.sure ? 0 : 3, 0, code.item);
    const showMore = () => {
      list.append(...items.splice(0, AT_ONCE));
      more.hidden = !items.length;
    };
    status.textContent = !query ? "" : items.length ? `Best matches for “${query}”` : `Nothing has “${query}”. Check the spelling, or try fewer words.`;
    list.replaceChildren();
    more.onclick = showMore;
    showMore();
  }

  let timer;
  entry.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(search, 200);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    search();
  });
  search();
})();
