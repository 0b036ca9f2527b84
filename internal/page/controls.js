// The controls that the HTML proof and the live page share. They use the elements size, instance,
// language, features, specimen and spacing. A font's names enter the document as text, never as markup.

const $ = id => document.getElementById(id);

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// fill builds a group anew only when its items are others, so that a drag or an open menu outlasts a build.
function fill(group, items, build) {
  const key = JSON.stringify(items);
  if (group.dataset.items === key) return;
  group.dataset.items = key;
  group.replaceChildren(...items.map(build));
}

function showSliders(group, sliders, moved) {
  fill(group, sliders.map(({ value, ...declared }) => declared), slider => newSlider(slider, moved));
  group.querySelectorAll("input").forEach((input, i) => {
    if (input !== document.activeElement) showValue(input, sliders[i].value);
  });
}

function showValue(input, value) {
  input.value = input.previousElementSibling.value = value;
}

function newSlider(slider, moved) {
  const input = element("input", { type: "range", step: "any", name: slider.key, min: slider.min, max: slider.max });
  const clamp = (x, least, most) => Math.min(Math.max(x, least), most);
  // Enough decimals for some hundreds of steps.
  const decimals = clamp(Math.ceil(Math.log10(200 / (slider.max - slider.min))), 0, 20);
  const move = value => {
    showValue(input, value);
    moved(slider, value);
  };
  input.oninput = () => move(clamp(Number(input.valueAsNumber.toFixed(decimals)), slider.min, slider.max));
  const properties = { className: "slider", title: "Double-click for the default", ondblclick: () => move(slider.default) };
  return element("label", properties, element("span", {}, slider.name), element("output"), input);
}

function languageName({ tag, code }) {
  if (!code) return "Default";
  if (code.includes("-x-")) return tag || code;
  try {
    const name = new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(code);
    return name ? name + (tag && ` (${tag})`) : tag || code;
  } catch {
    return code; // The browser takes it for malformed.
  }
}

// cssSettings returns values by tag as font-variation-settings and font-feature-settings take them.
function cssSettings(values) {
  return Object.entries(values).map(([tag, value]) => `${JSON.stringify(tag.padEnd(4))} ${value}`).join(", ");
}

class Controls {
  font = null; // a Controls of package specimen
  at = {}; // the axes that have left their defaults
  features = {}; // the features that have left theirs
  language = "";
  spacing = { text: "" };
  onmove = () => {};
  onlanguage = () => {};

  // The constructor takes the elements for the axes' sliders and for the reader's text.
  constructor(sliders, text) {
    this.sliders = sliders;
    $("size").oninput = ({ target }) => {
      showValue(target, target.value);
      text.style.fontSize = $("spacing").style.fontSize = target.value + "px";
    };
    $("instance").onchange = ({ target }) => this.move(this.font.instances[target.selectedIndex].at);
    $("language").onchange = ({ target }) => {
      this.language = target.value;
      this.show();
      this.onlanguage();
    };
  }

  // load takes a font, or a new build of it, and keeps the choices that still apply.
  load(font) {
    this.font = font;
    const kept = (choices, applies) => Object.fromEntries(Object.entries(choices).filter(applies));
    this.at = kept(this.at, ([tag, value]) => font.axes.some(axis => axis.key === tag && axis.min <= value && value <= axis.max));
    this.features = kept(this.features, ([tag]) => font.features.some(feature => feature.tag === tag));
    if (!font.languages.some(({ code }) => code === this.language)) this.language = "";
    fill($("instance"), font.instances, ({ name }) => new Option(name));
    fill($("language"), font.languages, language => new Option(languageName(language), language.code));
    fill($("features"), font.features, feature => this.newSwitch(feature));
    $("instance").parentElement.hidden = font.instances.length === 0;
    $("language").parentElement.hidden = font.languages.length === 1;
    this.show();
  }

  newSwitch({ tag, name, automatic }) {
    const onchange = ({ target }) => {
      this.features[tag] = Number(target.checked);
      if (target.checked === automatic) delete this.features[tag];
      this.show();
    };
    return element("label", { title: name }, element("input", { type: "checkbox", name: tag, onchange }), tag);
  }

  move(values) {
    Object.assign(this.at, values);
    for (const axis of this.font.axes) {
      if (this.at[axis.key] === axis.default) delete this.at[axis.key];
    }
    this.show();
    this.onmove();
  }

  // space takes a Spacing of package specimen.
  space(spacing) {
    this.spacing = spacing;
    this.show();
  }

  get sample() {
    return this.font.languages.find(({ code }) => code === this.language).text;
  }

  show() {
    const { axes, instances, features } = this.font;
    const at = Object.fromEntries(axes.map(axis => [axis.key, this.at[axis.key] ?? axis.default]));
    showSliders(this.sliders, axes.map(axis => ({ ...axis, value: at[axis.key] })), (axis, value) => this.move({ [axis.key]: value }));
    $("instance").selectedIndex = instances.findIndex(instance => axes.every(({ key }) => instance.at[key] === at[key]));
    $("language").value = this.language;
    $("features").querySelectorAll("input").forEach((box, i) => box.checked = this.features[box.name] ?? features[i].automatic);

    // Every axis is set, or the browser would take opsz from the size of the type, and wght from the page's.
    $("specimen").style.fontVariationSettings = cssSettings(at);
    $("specimen").style.fontFeatureSettings = cssSettings(this.features);
    $("specimen").lang = this.language || "und";
    $("spacing").textContent = this.spacing.text;
    $("spacing").style.fontFeatureSettings = cssSettings({ ...this.features, ...this.spacing.features });
    $("spacing").lang = this.spacing.language ?? $("specimen").lang;
  }
}
