// The live page. It follows controls.js of package page. Whatever comes from a source enters the document as text, never as markup.

const clone = id => $(id).content.firstElementChild.cloneNode(true);

const controls = new Controls($("axes"), $("text"));
let font = null; // the server's description of the last good font
let face = null; // that font, loaded into the browser
let loaded = ""; // what tells that face from others
let faces = 0; // counts those loaded, to name them
let typed = false; // whether the text is the user's own
let selected = new URLSearchParams(location.search).get("glyph");
let unsent = {}; // the parameters that have moved since the server was last told

// latest makes a task run once at a time, and once more if it was asked for meanwhile.
function latest(task) {
  let running = false, wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    for (running = true; wanted;) {
      wanted = false;
      await task().catch(console.warn);
    }
    running = false;
  };
}

const address = (path, query) => path + "?" + new URLSearchParams([["at", JSON.stringify(controls.at)], ...query]);

async function ask(path, query) {
  const response = await fetch(address(path, query));
  return response.ok ? response.json() : null;
}

const loadFont = latest(async () => {
  const wanted = font.checksum + (font.preview ? JSON.stringify(controls.at) : "");
  if (loaded === wanted) return;
  const family = "live-" + ++faces;
  const next = await new FontFace(family, `url("${address("/font", [["face", faces]])}")`).load();
  document.fonts.add(next);
  $("specimen").style.fontFamily = family;
  if (face) document.fonts.delete(face);
  face = next;
  loaded = wanted;
});

const loadGrid = latest(async () => {
  const grid = await ask("/glyphs", [["find", $("find").value]]);
  if (!grid) return;
  const buttons = $("grid").children;
  while (buttons.length > grid.cells.length) $("grid").lastChild.remove();
  grid.cells.forEach((cell, i) => {
    const button = buttons[i] ?? $("grid").appendChild(clone("cell"));
    change(button, "name", cell.name);
    change(button, "title", `${cell.name}  ${cell.code}`.trim());
    change(button.firstChild, "viewBox", cell.viewBox);
    change(button.firstChild.firstChild, "d", cell.path);
  });
  $("count").textContent = (grid.cells.length < grid.total ? grid.cells.length + " of " : "") + grid.total;
  const named = name => grid.cells.find(cell => cell.name === name);
  const first = named("a") ?? named("A") ?? grid.cells.slice(1).find(cell => cell.path);
  const removed = grid.cells.length === grid.total && !$("find").value && !named(selected);
  if ((!selected || removed) && first) select(first.name);
  markSelected();
});

// change leaves an attribute alone if it is right, so that only the glyphs that changed are drawn again.
function change(node, attribute, value) {
  if (node.getAttribute(attribute) !== value) node.setAttribute(attribute, value);
}

const loadView = latest(async () => {
  if (!selected || !font) return;
  const width = Math.max($("specimen").clientWidth, 200);
  const hidden = [...$("layers").querySelectorAll("input:not(:checked)")].map(box => ["hide", box.name]);
  const view = await ask("/view", [["glyph", selected], ["width", width], ...hidden]);
  $("glyph").hidden = !view;
  controls.space(view?.spacing ?? { text: "" });
  if (!view) return;
  const svg = new DOMParser().parseFromString(view.svg, "image/svg+xml").documentElement;
  svg.querySelector("title").remove();
  $("view").replaceChildren(svg);
  $("place").textContent = view.place;
  $("source").replaceChildren(...view.lines.map(line => {
    const row = element("div", {}, line.text);
    row.dataset.number = line.number;
    return row;
  }));
});

const sendParameters = latest(async () => {
  const body = JSON.stringify(unsent);
  unsent = {};
  await fetch("/parameters", { method: "POST", body });
});

function select(name) {
  selected = name;
  markSelected();
  loadView();
}

function markSelected() {
  for (const button of $("grid").children) change(button, "aria-pressed", String(button.name === selected));
}

function showText() {
  const characters = new Set(font?.characters);
  const lacks = c => !/\s/.test(c) && !characters.has(c) && ![...c.normalize("NFD")].every(part => characters.has(part));
  if (font && !typed) $("text").textContent = controls.sample;
  const text = $("text").innerText.trim().replace(/\s+/g, " ");
  $("small").textContent = (text + " ").repeat(Math.ceil(400 / (text.length + 1)));
  const lacking = [...new Set(text)].filter(lacks);
  $("lacking").hidden = lacking.length === 0;
  $("lacking").textContent = "Not in the font, so shown in another: " + lacking.join(" ");
}

function moveParameter(parameter, value) {
  unsent[parameter.key] = value;
  sendParameters();
}

function showStatus(kind, text) {
  $("status").className = kind;
  $("status").textContent = text;
}

function showNews(news) {
  $("problems").replaceChildren(...news.problems.map(problem => {
    const block = element("pre", {}, problem.detail);
    block.className = problem.warning ? "warning" : "error";
    block.prepend(element("b", {}, problem.headline));
    return block;
  }));
  const failed = news.problems.some(problem => !problem.warning);
  if (failed) showStatus("failed", news.font ? "Failed: this is the last good font" : "Failed");
  else if (news.font.preview) showStatus("busy", `This location in ${news.milliseconds} ms; building the rest`);
  else showStatus("", `Built in ${news.milliseconds} ms`);
  if (!news.font || failed && news.font.checksum === font?.checksum) return;

  font = news.font;
  controls.load(font);
  loadFont();
  loadView();
  loadGrid();
  $("family").textContent = font.family;
  $("style").textContent = font.style;
  showSliders($("parameters"), font.parameters, moveParameter);
  showText();
}

$("text").oninput = () => {
  typed = true;
  showText();
};
controls.onlanguage = showText;
controls.onmove = () => {
  loadFont();
  loadGrid();
  loadView();
};
$("grid").onclick = ({ target }) => {
  const name = target.closest("button")?.name;
  if (!name) return;
  history.replaceState(null, "", "?" + new URLSearchParams({ glyph: name }));
  select(name);
};
$("find").oninput = loadGrid;
$("layers").onchange = loadView;
addEventListener("resize", loadView);

const events = new EventSource("/events");
events.onmessage = ({ data }) => showNews(JSON.parse(data));
events.onerror = () => showStatus("away", "glyphc watch has stopped");
